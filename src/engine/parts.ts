// All of the engine's code at once, for a host that need not wait to load it.
import { readerOf } from '../gen/readers';
import type { Parts } from './analysis';
import * as probabilities from './probabilities';
import * as weighing from './weighing';

export const ALL_PARTS: Parts = { readerOf, weighing: () => weighing, probabilities: () => probabilities };

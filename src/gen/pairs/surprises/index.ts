// What a sound analysis does that its author can hardly mean. Nothing is said that has not been shown.
import type { Mistake } from '../../../language/document';
import { boundaryAsMark } from './boundary';
import { changesThatTie } from './changes';
import { featurelessSegments } from './featureless';
import { absentMarks, looseBrackets } from './marks';
import { glideAsVowel, misspelledStress, twinLetters } from './spellings';
import type { Subject } from './subject';

const CHECKS = [
  absentMarks,
  looseBrackets,
  featurelessSegments,
  changesThatTie,
  boundaryAsMark,
  twinLetters,
  misspelledStress,
  glideAsVowel,
];

export function surprisesIn(subject: Subject): Mistake[] {
  return subject.model.scope.labels ? CHECKS.flatMap((check) => check(subject)) : [];
}

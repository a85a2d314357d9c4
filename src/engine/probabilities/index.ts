// The way in to MaxEnt, noise and fitting, with the libraries that they need. The page fetches it when it is first used.
export { predictedTableau } from '../../theory/weights/predicted-tableau';
export { chainPicture } from '../../gen/strings/maxent/chain-picture';
export { fitProbabilities } from './fit';
export { predict, stringOdds } from './odds';

// Every function exported here is a question that the engine answers.
export * from './automata';
export * from './chart';
export * from './common-constraints';
export * from './contenders';
export * from './describe';
export * from './evaluate';
export * from './exercise';
export * from './harmonic';
export * from './listing';
export * from './morphology';
export * from './parse';
export * from './positions';
export * from './ranking';
export * from './transducer';
export * from './typology';
export * from './winnowing';
export * from './words';

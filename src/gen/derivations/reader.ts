export { DerivationGen as default } from './derivation-gen';

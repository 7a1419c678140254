export { distinctNames } from '../views/analysis/names';

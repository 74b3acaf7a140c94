export type { Break, ChangedCode } from './break.js';
export { planBreaks } from './plan.js';
export { changesOnlyTypes } from './types-only.js';

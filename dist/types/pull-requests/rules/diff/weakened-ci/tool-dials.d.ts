import { type Dial } from './dials.js';
/** The settings of test runners, compilers and linters. */
export declare const TOOL_DIALS: Dial[];

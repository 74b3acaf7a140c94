import { type Dial } from './settings.js';
/** The settings of test runners, compilers and linters. */
export declare const TOOL_DIALS: Dial[];

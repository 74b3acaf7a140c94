import type { DiffFile } from '../diff.js';
import { type Loosening } from './setting-lines.js';
/** Tests that a runner's flags or its config newly leave out. */
export declare function testsLeftOut(file: DiffFile): Loosening[];
/** Commands that stay, but lose the flag that made warnings fail them. */
export declare function strictFlagsDropped(files: DiffFile[]): Loosening[];

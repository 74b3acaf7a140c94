import type { DiffFile } from '../diff.js';
import { type Loosening } from './lines.js';
import { type Dial } from './settings.js';
export declare const OWN_DIALS: Dial[];
export declare const isOwnConfig: ({ names }: DiffFile) => boolean;
/** The gate reads its config from the base branch, so a looser one takes effect after the merge, unseen. */
export declare function looserOwnConfig(file: DiffFile): Loosening[];

import type { DiffFile } from '../diff.js';
import { type Dial } from './dials.js';
import { type Loosening } from './setting-lines.js';
export declare const OWN_DIALS: Dial[];
export declare const isOwnConfig: ({ names }: DiffFile) => boolean;
/** The gate reads its config from the base branch, so without this nobody would see a looser one until after the merge. */
export declare function looserOwnConfig(file: DiffFile): Loosening[];

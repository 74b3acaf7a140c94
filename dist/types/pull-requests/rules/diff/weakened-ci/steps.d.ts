import type { DiffFile } from '../diff.js';
import { type Loosening } from './setting-lines.js';
export declare const runsCommands: ({ kind, path }: DiffFile) => boolean;
/** Steps whose failure is now ignored, or that are switched off. */
export declare function silencedSteps(files: DiffFile[]): Loosening[];
/** Test and lint steps that are gone, while the change adds none of that kind anywhere. */
export declare function removedSteps(files: DiffFile[]): Loosening[];

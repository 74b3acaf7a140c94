import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { type DiffFile } from './diff.js';
export declare function touches(file: DiffFile, globs: readonly string[]): boolean;
/** What the diff shows for a requirement; `undefined` where the requirement asks nothing of the diff. */
export declare function weighDiff(requirement: Requirement, subject: Case): Evidence | undefined;

import type { Config } from '../config/schema.js';
/**
 * - `behaviour`: defines how the project builds or runs (workflows, Dockerfile, hooks)
 * - `source`: code in a programming language
 * - `settings`: manifests, data and other text that is neither code nor docs
 * - `meta`: README, licence, changelog
 * - `generated`: also lock files, vendored code and binary assets
 */
export type FileKind = 'behaviour' | 'source' | 'settings' | 'test' | 'docs' | 'meta' | 'generated';
export declare function fileKind(path: string, config: Config): FileKind;
export declare const isBenchmark: (path: string) => boolean;
/** Code that few projects test. */
export declare const isRarelyTested: (path: string) => boolean;

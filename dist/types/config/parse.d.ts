import { InputError } from '../model/errors.js';
import { type KeyPath } from './explain.js';
import { type Config } from './schema.js';
export declare class ConfigError extends InputError {
    name: string;
}
type Mapping = Record<string, unknown>;
export interface ConfigFile {
    name: string;
    data: Mapping;
    /** The line of the deepest part of `path` that the file has, and how deep that is. */
    find(path: KeyPath): {
        line: number;
        depth: number;
    };
}
export declare function readConfigFile(text: string, name: string): ConfigFile;
/** Validates a file together with those that it extends, given from the most basic to the most specific. */
export declare function validateConfig(baseFirst: ConfigFile[]): Config;
/**
 * @example
 * parseConfig('issues:\n  threshold: 7').issues.threshold // 7
 */
export declare function parseConfig(text: string, name?: string): Config;
export {};

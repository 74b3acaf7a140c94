import { type TestFiles } from '../test-files.js';
export declare const testFiles: TestFiles;

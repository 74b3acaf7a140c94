import fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeTempFolders } from './processes.js';

fc.configureGlobal({ seed: 20_261_220, numRuns: 200 });
afterAll(removeTempFolders);

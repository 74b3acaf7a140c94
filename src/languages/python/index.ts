import type { Language } from '../language.js';
import { assertions } from './assertions.js';
import { failures } from './failures.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

export const python: Language = {
  name: 'python',
  files: /\.py$/,
  syntax,
  assertions,
  failures,
  testFiles,
};

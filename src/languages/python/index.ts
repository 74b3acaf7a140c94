import type { Language } from '../language.js';
import { assertions } from './assertions.js';
import { breaking } from './breaks.js';
import { failures } from './failures.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

export const python: Language = {
  name: 'python',
  files: /\.py$/,
  syntax,
  assertions,
  breaking,
  failures,
  testFiles,
};

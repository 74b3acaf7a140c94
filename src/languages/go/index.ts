import type { Language } from '../language.js';
import { assertions } from './assertions.js';
import { breaking } from './breaks.js';
import { failures } from './failures.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

export const go: Language = {
  name: 'go',
  files: /\.go$/,
  syntax,
  assertions,
  breaking,
  failures,
  testFiles,
};

import type { Language } from '../language.js';
import { assertions } from './assertions.js';
import { syntax } from './syntax.js';

export const go: Language = {
  name: 'go',
  files: /\.go$/,
  syntax,
  assertions,
};

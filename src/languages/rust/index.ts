import type { Language } from '../language.js';
import { assertions } from './assertions.js';
import { syntax } from './syntax.js';

export const rust: Language = {
  name: 'rust',
  files: /\.rs$/,
  syntax,
  assertions,
};

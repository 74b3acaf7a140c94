import type { Language } from '../language.js';
import { assertions } from './assertions.js';
import { syntax } from './syntax.js';

export const python: Language = {
  name: 'python',
  files: /\.py$/,
  syntax,
  assertions,
};

import type { Language } from '../language.js';
import { assertions } from './assertions.js';
import { syntax } from './syntax.js';

export const javascript: Language = {
  name: 'javascript',
  files: /\.[cm]?[jt]sx?$/,
  syntax,
  assertions,
};

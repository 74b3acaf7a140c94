import { go } from './go/index.js';
import { javascript } from './javascript/index.js';
import type { Language } from './language.js';
import { python } from './python/index.js';
import { rust } from './rust/index.js';

export type { Language } from './language.js';

export const LANGUAGES: readonly Language[] = [javascript, python, go, rust];

export function languageOf(path: string): Language | undefined {
  return LANGUAGES.find(({ files }) => files.test(path));
}

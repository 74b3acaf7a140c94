import { breaking as go } from '../go/breaks.js';
import { languageOf } from '../index.js';
import { breaking as javascript } from '../javascript/breaks.js';
import { breaking as python } from '../python/breaks.js';
import { breaking as rust } from '../rust/breaks.js';
import type { Breaking } from './breaking.js';

export const BREAKING: Record<string, Breaking> = { javascript, python, go, rust };

export const breakingOf = (path: string): Breaking | undefined => BREAKING[languageOf(path)?.name ?? ''];

import { anyOfExactly } from '../text/patterns.js';
import { wording } from '../text/wordings.js';
import type { Language } from './language.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED } from './syntax.js';

export const d: Language = {
  name: 'd',
  files: /\.d$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(DOUBLE_QUOTED, CHARACTER),
    opensTest: wording(atLineStart(/unittest\s*\{/), 'unittest {'),
    inlineTests: wording(atLineStart(/unittest\b/), 'unittest'),
  },
  assertions: {
    opens: wording(/(?<![\w.])assert\w*(?=[(!])/, 'assert(total == 3);'),
  },
};

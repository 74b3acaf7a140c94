import { anyOfExactly } from '../text/patterns.js';
import type { Language } from './language.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED } from './syntax.js';

export const zig: Language = {
  name: 'zig',
  files: /\.zig$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(DOUBLE_QUOTED, CHARACTER, /\\\\.*/),
    opensTest: atLineStart(/test "/),
    inlineTests: atLineStart(/test "/),
    skipsFromInside: atLineStart(/return error\.SkipZigTest/),
    asksIfTested: /\bbuiltin(?:"\))?\.is_test\b/,
  },
  assertions: {
    opens: /(?<![\w.])(?:std\.)?(?:testing\.)?expect\w*(?=\()/,
  },
};

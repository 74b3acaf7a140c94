import { anyOfExactly } from '../text/patterns.js';
import { wording } from '../text/wordings.js';
import type { Language } from './language.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED } from './syntax.js';

export const zig: Language = {
  name: 'zig',
  files: /\.zig$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(DOUBLE_QUOTED, CHARACTER, /\\\\.*/),
    opensTest: wording(atLineStart(/test "/), 'test "rounds up" {'),
    inlineTests: wording(atLineStart(/test "/), 'test "rounds up" {'),
    skipsFromInside: wording(atLineStart(/return error\.SkipZigTest/), 'return error.SkipZigTest;'),
    asksIfTested: wording(/\bbuiltin(?:"\))?\.is_test\b/, 'if (builtin.is_test) return;'),
  },
  assertions: {
    opens: wording(/(?<![\w.])(?:std\.)?(?:testing\.)?expect\w*(?=\()/, 'try std.testing.expectEqual(3, total);'),
  },
};

import { anyOfExactly } from '../text/patterns.js';
import type { Language } from './language.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED, TRIPLE_QUOTED } from './syntax.js';

/** C# and F#. */
export const dotnet: Language = {
  name: 'dotnet',
  files: /\.(?:cs|fs)$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(TRIPLE_QUOTED, /@"[^"\n]*"/, DOUBLE_QUOTED, CHARACTER),
    opensTest: atLineStart(/\[(?:Fact|Theory|Test|TestMethod|TestCase)[\](]/),
    skips: atLineStart(/\[Ignore\b|\[(?:Fact|Theory)\(Skip\b/),
    skipsFromInside: atLineStart(/Assert\.(?:Ignore|Inconclusive|Skip|Pass)\(/),
    expectsFailure: atLineStart(/\[ExpectedException\b/),
    asksIfTested: /(?:StartsWith|Contains)\("(?:[xXnN][uU]nit|testhost|Microsoft\.VisualStudio\.TestPlatform)/,
  },
  assertions: {
    opens: /(?<![\w.])(?:\w*Assert\.(?!Fail\b)\w+|Assert[A-Z]\w*)(?=[(<])/,
    follows: /\.(?:Should\w*|Verify)(?=[(<])/,
    fails: /\bAssert\.Fail\(/,
    catchesFailure: /\bcatch\b(?! ?\((?!(?:System\.)?Exception\b|Assert|Xunit))/,
  },
};

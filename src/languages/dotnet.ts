import { anyOfExactly } from '../text/patterns.js';
import { wording } from '../text/wordings.js';
import type { Language } from './language.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED, TRIPLE_QUOTED } from './syntax.js';

/** C# and F#. */
export const dotnet: Language = {
  name: 'dotnet',
  files: /\.(?:cs|fs)$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(TRIPLE_QUOTED, /@"[^"\n]*"/, DOUBLE_QUOTED, CHARACTER),
    opensTest: wording(atLineStart(/\[(?:Fact|Theory|Test|TestMethod|TestCase)[\](]/), '[Fact]'),
    skips: wording(atLineStart(/\[Ignore\b|\[(?:Fact|Theory)\(Skip\b/), '[Fact(Skip = "slow")]'),
    skipsFromInside: wording(atLineStart(/Assert\.(?:Ignore|Inconclusive|Skip|Pass)\(/), 'Assert.Ignore();'),
    expectsFailure: wording(atLineStart(/\[ExpectedException\b/), '[ExpectedException(typeof(IOException))]'),
    asksIfTested: wording(
      /(?:StartsWith|Contains)\("(?:[xXnN][uU]nit|testhost|Microsoft\.VisualStudio\.TestPlatform)/,
      'assembly.FullName.StartsWith("xunit")',
    ),
  },
  assertions: {
    opens: wording(/(?<![\w.])(?:\w*Assert\.(?!Fail\b)\w+|Assert[A-Z]\w*)(?=[(<])/, 'Assert.Equal(3, total);'),
    follows: wording(/\.(?:Should\w*|Verify)(?=[(<])/, 'total.Should().Be(3);'),
    fails: wording(/\bAssert\.Fail\(/, 'Assert.Fail();'),
    catchesFailure: wording(/\bcatch\b(?! ?\((?!(?:System\.)?Exception\b|Assert|Xunit))/, 'catch (Exception) {'),
  },
};

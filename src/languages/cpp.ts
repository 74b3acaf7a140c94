import { anyOfExactly } from '../text/patterns.js';
import { anyWordingExactly, wording } from '../text/wordings.js';
import type { Language } from './language.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED } from './syntax.js';

/** C and C++. */
export const cpp: Language = {
  name: 'cpp',
  files: /\.(?:c|cc|cpp|cxx|h|hpp)$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(/R"\w{0,16}\([\s\S]*?(?:\)\w{0,16}"|$)/, DOUBLE_QUOTED, CHARACTER),
    opensTest: wording(atLineStart(/(?:TYPED_|BOOST_AUTO_)?TEST(?:_[FP]|_CASE|_METHOD)?\(/), 'TEST(Cart, RoundsUp) {'),
    skips: wording(atLineStart(/(?:TYPED_)?TEST(?:_[FP])?\(.*\bDISABLED_/), 'TEST(Cart, DISABLED_RoundsUp) {'),
    skipsFromInside: wording(atLineStart(/GTEST_SKIP\(/), 'GTEST_SKIP();'),
    asksIfTested: wording(/^\s*#\s*if.*\b(?:UNIT_?TEST(?:S|ING)?|UNDER_TEST)\b/, '#ifdef UNIT_TEST'),
  },
  assertions: {
    opens: anyWordingExactly(
      {
        pattern: /\b(?:BOOST_|TEST_|CPPUNIT_)?(?:EXPECT|ASSERT|REQUIRE|CHECK|VERIFY)(?:_\w+)?(?=\()/,
        example: 'EXPECT_EQ(total, 3);',
      },
      { pattern: /\b(?:Assert::\w+|Assert[A-Z]\w*|assert\w*|QCOMPARE|QVERIFY)(?=\()/, example: 'QCOMPARE(total, 3);' },
    ),
    fails: wording(/\b(?:FAIL|ADD_FAILURE)\(/, 'FAIL();'),
  },
};

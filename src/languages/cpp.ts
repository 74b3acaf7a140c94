import { anyOfExactly } from '../text/patterns.js';
import type { Language } from './language.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED } from './syntax.js';

/** C and C++. */
export const cpp: Language = {
  name: 'cpp',
  files: /\.(?:c|cc|cpp|cxx|h|hpp)$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(/R"\w{0,16}\([\s\S]*?(?:\)\w{0,16}"|$)/, DOUBLE_QUOTED, CHARACTER),
    opensTest: atLineStart(/(?:TYPED_|BOOST_AUTO_)?TEST(?:_[FP]|_CASE|_METHOD)?\(/),
    skips: atLineStart(/(?:TYPED_)?TEST(?:_[FP])?\(.*\bDISABLED_/),
    skipsFromInside: atLineStart(/GTEST_SKIP\(/),
    asksIfTested: /^\s*#\s*if.*\b(?:UNIT_?TEST(?:S|ING)?|UNDER_TEST)\b/,
  },
  assertions: {
    opens: anyOfExactly(
      /\b(?:BOOST_|TEST_|CPPUNIT_)?(?:EXPECT|ASSERT|REQUIRE|CHECK|VERIFY)(?:_\w+)?(?=\()/, // GoogleTest, Catch2, TAEF
      /\b(?:Assert::\w+|Assert[A-Z]\w*|assert\w*|QCOMPARE|QVERIFY)(?=\()/,
    ),
    fails: /\b(?:FAIL|ADD_FAILURE)\(/,
  },
};

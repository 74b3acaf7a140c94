import { anyOfExactly } from '../text/patterns.js';
import { wording } from '../text/wordings.js';
import type { Language } from './language.js';
import { atLineStart, DOUBLE_QUOTED, TRIPLE_QUOTED } from './syntax.js';

export const swift: Language = {
  name: 'swift',
  files: /\.swift$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED),
    opensTest: wording(atLineStart(/@Test\b/), '@Test func roundsUp() {'),
    namesTest: wording(atLineStart(/func test\w*\(\)/), 'func testRoundsUp() {'),
    skips: wording(atLineStart(/@(?:Test|Suite)\(.*\.disabled\((?!if:)/), '@Test(.disabled("slow"))'),
    skipsFromInside: wording(atLineStart(/throw XCTSkip\(/), 'throw XCTSkip("slow")'),
    expectsFailure: wording(
      atLineStart(/XCTExpectFailure\(/, /(?:try |await ){0,2}withKnownIssue\b/),
      'XCTExpectFailure()',
    ),
    asksIfTested: wording(
      /(?:"XCTestConfigurationFilePath"|NSClassFromString\("XCTest)/,
      'NSClassFromString("XCTestCase") != nil',
    ),
  },
  assertions: {
    opens: wording(
      /(?:#expect|#require|\bXCTAssert\w*|(?<![\w.#])(?:expect|assert\w*))(?= ?[({])/,
      '#expect(total == 3)',
    ),
    fails: wording(/\b(?:XCTFail|Issue\.record)\(/, 'XCTFail()'),
  },
};

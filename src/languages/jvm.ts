import { anyOfExactly } from '../text/patterns.js';
import type { Language } from './language.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED, TRIPLE_QUOTED } from './syntax.js';

/** Java, Kotlin, Scala and Groovy, which share their test frameworks. */
export const jvm: Language = {
  name: 'jvm',
  files: /\.(?:java|kt|scala|groovy)$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED, CHARACTER),
    opensTest: atLineStart(/@(?:Parameterized|Repeated)?Test\b/, /(?:it|test)\(\s*"/),
    skips: atLineStart(/@(?:Disabled|Ignore)\b/, /@Test\(.*\benabled ?= ?false/),
    skipsFromInside: atLineStart(/(?:\w+\.)?assume(?:True\(false|False\(true)\b/),
    expectsFailure: atLineStart(/@Test\(expected(?:Exceptions)? ?=/, /@(?:ExpectedToFail|PendingFeature)\b/),
    asksIfTested:
      /(?:forName|startsWith|contains)\("(?:org\.)?(?:junit|testng)\b|"surefire\.\w|"org\.gradle\.test\.worker"/,
  },
  assertions: {
    opens: /(?<![\w.])(?:\w+\.){0,6}(?:assert\w*|verify(?:No\w+)?|expectThrows)(?= ?[(<{])|(?<![\w.])assert(?= )/,
    follows: /[ .](?:should|must)(?:(?:Be|Not|Equal|Contain|Have|Throw|Match|Start|End)\w*)?\b(?=[ (<])/,
    fails: /(?<![\w.])(?:Assert\w*\.)?fail\(/,
    catchesFailure: /\bcatch ?\(.*\b(?:Assertion\w*Error|Throwable|Error)\b/,
    ignoresFailure: /^\s*runCatching \{/,
  },
};

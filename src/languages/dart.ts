import { anyOfExactly } from '../text/patterns.js';
import type { Language } from './language.js';
import { atLineStart, DOUBLE_QUOTED, SINGLE_QUOTED, TRIPLE_QUOTED } from './syntax.js';

export const dart: Language = {
  name: 'dart',
  files: /\.dart$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED),
    opensTest: atLineStart(/test(?:Widgets)?\(\s*['"]/),
    skips: atLineStart(/@Skip\(/, /(?:\}, )?skip: (?:true|['"])/),
    asksIfTested: /['"]FLUTTER_TEST['"]/,
  },
  assertions: {
    opens: /(?<![\w.])(?:expect(?:Later)?|verify(?:Never)?)(?=\()/,
    fails: /(?<![\w.])fail\(/,
    catchesFailure: /^\s*(?:\} )?catch\b/,
  },
};

import { anyOfExactly } from '../text/patterns.js';
import { wording } from '../text/wordings.js';
import type { Language } from './language.js';
import { atLineStart, DOUBLE_QUOTED, SINGLE_QUOTED, TRIPLE_QUOTED } from './syntax.js';

export const dart: Language = {
  name: 'dart',
  files: /\.dart$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED),
    opensTest: wording(atLineStart(/test(?:Widgets)?\(\s*['"]/), "test('rounds up', () {"),
    skips: wording(atLineStart(/@Skip\(/, /(?:\}, )?skip: (?:true|['"])/), '}, skip: true);'),
    asksIfTested: wording(/['"]FLUTTER_TEST['"]/, "Platform.environment.containsKey('FLUTTER_TEST')"),
  },
  assertions: {
    opens: wording(/(?<![\w.])(?:expect(?:Later)?|verify(?:Never)?)(?=\()/, 'expect(total, 3);'),
    fails: wording(/(?<![\w.])fail\(/, 'fail(reason);'),
    catchesFailure: wording(/^\s*(?:\} )?catch\b/, '} catch (_) {'),
  },
};

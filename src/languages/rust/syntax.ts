import { anyOfExactly } from '../../text/patterns.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED, type Syntax } from '../syntax.js';

export const syntax: Syntax = {
  comment: '//',
  strings: anyOfExactly(/\br#+"[\s\S]*?(?:"#+|$)/, DOUBLE_QUOTED, CHARACTER),
  opensTest: atLineStart(/#\[(?:cfg\(test\)|(?:\w+::)?(?:test|rstest|test_case|quickcheck)\b)/),
  docTest: atLineStart(/\/\/[/!] +assert/),
  inlineTests: atLineStart(
    /(?:pub(?:\(\w+\))? )?(?:mod \w*tests?\b|(?:async )?fn test_)/, // mod tests {
    /#\[(?:cfg\(test\)|(?:\w+::)?test\b)/, // #[cfg(test)]
  ),
  skips: atLineStart(/#\[ignore\b/),
  expectsFailure: atLineStart(/#\[should_panic\b/),
  asksIfTested: /\bcfg!\((?:not\()?test\)|#\[cfg\(not\(test\)\)\]/,
};

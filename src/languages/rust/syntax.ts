import { atLineStart, type Syntax } from '../syntax.js';

export const syntax: Syntax = {
  comment: '//',
  opensTest: atLineStart(/#\[(?:cfg\(test\)|(?:\w+::)?(?:test|rstest|test_case|quickcheck)\b)/),
  docTest: atLineStart(/\/\/[/!] +assert/),
  inlineTests: atLineStart(
    /(?:pub(?:\(\w+\))? )?(?:mod \w*tests?\b|(?:async )?fn test_)/, // mod tests {
    /#\[(?:cfg\(test\)|(?:\w+::)?test\b)/, // #[cfg(test)]
  ),
  skips: atLineStart(/#\[ignore\b/),
};

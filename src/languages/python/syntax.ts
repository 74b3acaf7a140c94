import { atLineStart, type Syntax } from '../syntax.js';

export const syntax: Syntax = {
  comment: '#',
  hasDocstrings: true,
  opensTest: atLineStart(/(?:async )?def test_/),
  docTest: atLineStart(/>>> /),
  skips: atLineStart(/@(?:pytest\.mark|unittest)\.skip\b/),
  skipsFromInside: atLineStart(/pytest\.skip\(/),
};

import { anyOfExactly } from '../../text/patterns.js';
import { atLineStart, DOUBLE_QUOTED, SINGLE_QUOTED, type Syntax, TRIPLE_QUOTED } from '../syntax.js';

export const syntax: Syntax = {
  comment: '#',
  strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED),
  hasDocstrings: true,
  opensTest: atLineStart(/(?:async )?def test_/),
  docTest: atLineStart(/>>> /),
  skips: atLineStart(
    /@(?:pytest\.mark|unittest)\.skip\b/,
    /@pytest\.mark\.xfail\(.*\brun ?= ?False/,
    /pytestmark = pytest\.mark\.skip\b/,
  ),
  skipsFromInside: atLineStart(/pytest\.skip\(/),
  expectsFailure: atLineStart(/@(?:pytest\.)?mark\.xfail\b|pytest\.xfail\(/, /@(?:unittest\.)?expectedFailure\b/),
  asksIfTested: anyOfExactly(
    /['"]PYTEST_(?:CURRENT_TEST|VERSION)['"]/,
    /['"](?:pytest|unittest|test)['"] (?:not )?in sys\.(?:modules|argv)|sys\.modules\.get\(['"]pytest/,
    /(?:getenv\(|environ\.get\()['"](?:IS_|UNDER_)?TEST(?:ING)?['"]/,
  ),
};

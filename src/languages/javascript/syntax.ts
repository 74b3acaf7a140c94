import { anyOfExactly } from '../../text/patterns.js';
import { atLineStart, DOUBLE_QUOTED, SINGLE_QUOTED, type Syntax } from '../syntax.js';

export const syntax: Syntax = {
  comment: '//',
  strings: anyOfExactly(
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    /`[^`\\]*(?:\\[\s\S][^`\\]*)*(?:`|$)/, // a template
    /(?<=[(,=:]\s{0,40})\/(?![*/])(?:\\.|[^/\\\n]){1,300}\//, // a regular expression
  ),
  opensTest: atLineStart(/(?:it|test)(?:\.(?:each|concurrent|serial))?\(\s*['"`[]/, /if \(import\.meta\.vitest/),
  skips: atLineStart(
    /(?:it|test|describe|context|suite)(?:\.\w+)?\.(?:skip|todo)(?:\.each)?[(`]\s*(?:['"`[]|$)/, // it.skip('…'
    /x(?:it|test|describe|context)[( ]\s*['"`]/, // xit('…'
  ),
  skipsFromInside: atLineStart(/this\.skip\(/),
  focuses: atLineStart(
    /(?:it|test|describe|context|suite)(?:\.\w+)?\.only(?:\.\w+)?[(`]/, // it.only('…'
    /f(?:it|describe|context)[( ]\s*['"`]/, // fit('…'
  ),
  expectsFailure: atLineStart(/(?:it|test)(?:\.\w+)?\.(?:fails?|failing)(?:\.each)?\(/),
  asksIfTested: anyOfExactly(
    /\b(?:NODE_ENV|APP_ENV|MODE)['"\]]{0,2} ?[!=]==? ?['"`]test(?:ing)?['"`]/, // NODE_ENV === 'test'
    /['"`]test['"`] ?[!=]==? ?[\w.]{0,40}NODE_ENV/,
    /\benv(?:\??\.|\[['"])(?:JEST_WORKER_ID|VITEST\w*|NODE_TEST_CONTEXT|(?:IS_|UNDER_)?TEST(?:ING)?)\b/,
    /\btypeof (?:global(?:This)?\.)?(?:jest|vi|jasmine|describe|it) [!=]=|\bwindow\.Cypress\b/,
  ),
  declaresType: {
    files: /\.[cm]?tsx?$/,
    line: anyOfExactly(
      /^(?:export )?(?:declare )?(?:type|interface) /, // type Id =
      /^[|&] /, // | 'model-4'
      /^(?:readonly )?[\w$'"-]+\??: .*;$/, // name?: string;
    ),
  },
};

import { anyOfExactly } from '../../text/patterns.js';
import { atLineStart, type Syntax } from '../syntax.js';

export const syntax: Syntax = {
  comment: '//',
  opensTest: atLineStart(/(?:it|test)(?:\.each)?\(\s*['"`[]/, /if \(import\.meta\.vitest/),
  skips: atLineStart(
    /(?:it|test|describe|context|suite)(?:\.\w+)?\.(?:skip|todo)(?:\.each)?[(`]\s*(?:['"`[]|$)/, // it.skip('…'
    /x(?:it|test|describe|context)[( ]\s*['"`]/, // xit('…'
  ),
  skipsFromInside: atLineStart(/this\.skip\(/),
  focuses: atLineStart(
    /(?:it|test|describe|context|suite)(?:\.\w+)?\.only(?:\.\w+)?[(`]/, // it.only('…'
    /f(?:it|describe|context)[( ]\s*['"`]/, // fit('…'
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

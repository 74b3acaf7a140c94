import { anyOfExactly } from '../../text/patterns.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED, type Syntax } from '../syntax.js';

export const syntax: Syntax = {
  comment: '//',
  strings: anyOfExactly(DOUBLE_QUOTED, CHARACTER, /`[^`]*(?:`|$)/),
  opensTest: atLineStart(/func (?:\(\w+ \*?\w*Suite\) )?Test[A-Z_]/),
  skipsFromInside: atLineStart(/t\.Skip(?:f|Now)?\(/),
  focuses: atLineStart(/F(?:It|Describe)\("/),
  asksIfTested: /\btesting\.Testing\(\)|flag\.Lookup\("test\.|os\.Args\[0\], "\.test"/,
};

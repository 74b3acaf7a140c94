import { atLineStart, type Syntax } from '../syntax.js';

export const syntax: Syntax = {
  comment: '//',
  opensTest: atLineStart(/func Test[A-Z_]/),
  skipsFromInside: atLineStart(/t\.Skip(?:f|Now)?\(/),
  focuses: atLineStart(/F(?:It|Describe)\("/),
};

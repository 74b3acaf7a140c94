import { anyOfExactly } from '../text/patterns.js';
import type { Language } from './language.js';
import { atLineStart, DOUBLE_QUOTED, TRIPLE_QUOTED } from './syntax.js';

export const elixir: Language = {
  name: 'elixir',
  files: /\.exs?$/,
  syntax: {
    comment: '#',
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED),
    hasDocstrings: true,
    opensTest: atLineStart(/test ["']/),
    docTest: atLineStart(/iex> /),
    skips: atLineStart(/@(?:module|describe)?tag (?::skip\b|skip: )/),
    asksIfTested: /\bMix\.env(?:\(\))? (?:[!=]= :test\b|in \[.*:test\b)/,
  },
  assertions: {
    opens: /(?<![\w.:])(?:assert|refute)\w*(?=[ (])/,
    fails: /\bflunk\b/,
    catchesFailure: /^\s*rescue$/,
  },
};

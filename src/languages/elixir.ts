import { anyOfExactly } from '../text/patterns.js';
import { wording } from '../text/wordings.js';
import type { Language } from './language.js';
import { atLineStart, DOUBLE_QUOTED, TRIPLE_QUOTED } from './syntax.js';

export const elixir: Language = {
  name: 'elixir',
  files: /\.exs?$/,
  syntax: {
    comment: '#',
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED),
    hasDocstrings: true,
    opensTest: wording(atLineStart(/test ["']/), 'test "rounds up" do'),
    docTest: wording(atLineStart(/iex> /), 'iex> total([])'),
    skips: wording(atLineStart(/@(?:module|describe)?tag (?::skip\b|skip: )/), '@tag :skip'),
    asksIfTested: wording(/\bMix\.env(?:\(\))? (?:[!=]= :test\b|in \[.*:test\b)/, 'if Mix.env() == :test do'),
  },
  assertions: {
    opens: wording(/(?<![\w.:])(?:assert|refute)\w*(?=[ (])/, 'assert total == 3'),
    fails: wording(/\bflunk\b/, 'flunk(reason)'),
    catchesFailure: wording(/^\s*rescue$/, 'rescue'),
  },
};

import { languageOf } from './index.js';

/** Files in a language whose tests Proofgate does not know. */
const HASH_COMMENTS = /\.(?:pyx|sh|bash|zsh|pl|pm|r|jl|tf|ps1|nim|ya?ml|toml)$/i;
const DASH_COMMENTS = /\.(?:sql|lua|hs)$/i;
const HAS_DOCSTRINGS = /\.(?:pyx|jl)$/;

export interface CommentStyle {
  comment: '//' | '#' | '--';
  hasDocstrings?: boolean;
}

/** How any file writes comments. Most write them as C does. */
export function commentStyleOf(path: string): CommentStyle {
  const syntax = languageOf(path)?.syntax;
  if (syntax) return syntax;
  if (HASH_COMMENTS.test(path)) return { comment: '#', hasDocstrings: HAS_DOCSTRINGS.test(path) };
  return { comment: DASH_COMMENTS.test(path) ? '--' : '//' };
}

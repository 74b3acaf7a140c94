import { cpp } from './cpp.js';
import { d } from './d.js';
import { dart } from './dart.js';
import { dotnet } from './dotnet.js';
import { elixir } from './elixir.js';
import { go } from './go/index.js';
import { javascript } from './javascript/index.js';
import { jvm } from './jvm.js';
import type { Language } from './language.js';
import { php } from './php.js';
import { python } from './python/index.js';
import { ruby } from './ruby.js';
import { rust } from './rust/index.js';
import { swift } from './swift.js';
import { zig } from './zig.js';

export type { Language } from './language.js';

export const LANGUAGES: readonly Language[] = [
  javascript,
  python,
  go,
  rust,
  jvm,
  dotnet,
  cpp,
  ruby,
  php,
  swift,
  elixir,
  dart,
  zig,
  d,
];

export function languageOf(path: string): Language | undefined {
  return LANGUAGES.find(({ files }) => files.test(path));
}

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

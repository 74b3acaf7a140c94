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

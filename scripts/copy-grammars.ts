import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LANGUAGES } from '../src/languages/index.js';

const RUNTIME = ['web-tree-sitter/web-tree-sitter.cjs', 'web-tree-sitter/web-tree-sitter.wasm'];
/** JavaScript has three grammars, and chooses by the file's name. */
const SAMPLE_PATHS = ['a.js', 'a.ts', 'a.tsx'];

/** Copies tree-sitter and each language's grammars as their makers built them, with their licences. */
export function copyGrammars(folder: string): void {
  const files = [
    ...RUNTIME,
    ...LANGUAGES.flatMap(({ breaking }) => (breaking ? SAMPLE_PATHS.map(breaking.grammarOf) : [])),
  ];
  for (const file of new Set(files.flatMap((path) => [path, join(dirname(path), 'LICENSE')]))) {
    mkdirSync(join(folder, dirname(file)), { recursive: true });
    writeFileSync(join(folder, file), readFileSync(join('node_modules', file)));
  }
}

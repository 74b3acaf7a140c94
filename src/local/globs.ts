import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { glob } from 'tinyglobby';

export interface Matches {
  files: string[];
  unmatched: string[];
}

export async function expandGlobs(globs: readonly string[], cwd: string): Promise<Matches> {
  const files = new Set<string>();
  const unmatched: string[] = [];
  for (const pattern of globs) {
    const found = existsSync(resolve(cwd, pattern)) ? [pattern] : await glob(pattern, { cwd, dot: true });
    if (found.length === 0) unmatched.push(pattern);
    for (const file of found.sort()) files.add(file);
  }
  return { files: [...files], unmatched };
}

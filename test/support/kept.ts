import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const version = (text) => ({ data: Buffer.from(text), mode: 0o644, isLink: false });

export function read({ cwd }, path) {
  return existsSync(join(cwd, path)) ? readFileSync(join(cwd, path), 'utf8') : undefined;
}

/** The text of every file in the folders that these words name as holding kept files. */
export function keptIn(words) {
  const folders = new Set([...words.matchAll(/ in (\/.*\/kept\/.*)\.$/gm)].map(([, folder]) => folder));
  return Object.fromEntries(
    [...folders].flatMap((cwd, index) =>
      readdirSync(cwd, { recursive: true })
        .filter((path) => lstatSync(join(cwd, path)).isFile())
        .map((path) => [index === 0 ? path : `${index}/${path}`, read({ cwd }, path)]),
    ),
  );
}

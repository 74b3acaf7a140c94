import { type FileKind, fileKind } from '../../../classify/file-kind.js';
import { DEFAULTS } from '../../../config/schema.js';
import { wording } from '../../../text/wordings.js';
import type { CodeClues } from './clues.js';

/** A clue that fits more files than this points at none of them. */
const MAX_FILES_PER_CLUE = 3;

/** A monorepo has thousands of `index.ts`. Past this many, only those in the right folder are looked at. */
const MANY_NAMESAKES = 50;

const POINTS = { path: 1, compiledPath: 0.6, module: 0.5, fileName: 0.3 };
/** Names that every project has, and that reporters give to their own examples. */
const STOCK_NAME = wording(
  /^(?:index|main|mod|lib|init|app|tests?|utils?|types|config|setup|foo|bar|example|package|readme|node|next|vue)$/,
  'utils',
);
/** A build may move source files, but a JVM class or a settings file in another folder is another file. */
const KNOWN_BY_FOLDER = /\.(?:java|kt|scala|json|ya?ml|toml|xml|md|txt)$/;
const COMPILED = /\.(?:[cm]?js|pyc)$/;

interface Match {
  files: string[];
  points: number;
}

/** `ExportButton.tsx`, `export-button.ts` and `export_button` all have the key `exportbutton`. */
function keyOf(name: string): string {
  return name
    .replace(/(?<=.)\.[^.]*$/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();
}

/** A package's entry file goes by its folder's name too. */
function namesOf(path: string): string[] {
  const parts = path.split('/');
  return /\/(?:__init__\.py|mod\.rs|index\.[jt]sx?)$/.test(path) ? parts.slice(0, -1) : parts;
}

const kindOf = (path: string): FileKind => fileKind(path, DEFAULTS.config);
const isSource = (path: string): boolean => kindOf(path) === 'source';

/** The files that have the most trailing names in common with `wanted`, and how many those are. */
function closest(wanted: string[], files: string[], partsOf: (path: string) => string[]): [string[], number] {
  const keys = wanted.map(keyOf).reverse();
  const depths = files.map((path) => {
    const parts = partsOf(path).reverse();
    const differsAt = parts.findIndex((part, at) => keyOf(part) !== keys[at]);
    // A path that matches in full beats a longer one that only ends the same.
    return differsAt === -1 ? parts.length + 0.5 : differsAt;
  });
  const depth = depths.reduce((most, next) => Math.max(most, next), 0);
  return [files.filter((_, at) => depths[at] === depth), Math.floor(depth)];
}

function matchPath(wanted: string[], namesakes: string[]): Match {
  const name = wanted.at(-1) ?? '';
  const exact = namesakes.filter((path) => `/${path}`.toLowerCase().endsWith(`/${name.toLowerCase()}`));
  const mayBeSource = COMPILED.test(name) || (wanted.length > 1 && !name.includes('.'));
  const written = exact.filter((path) => kindOf(path) !== 'generated' || path === wanted.join('/'));
  const pool = written.length === 0 && mayBeSource ? namesakes.filter(isSource) : written;
  const [files, depth] = closest(wanted, pool, (path) => path.split('/'));
  const isSpelledOut = files[0] === wanted.join('/');
  const isAmbiguous = STOCK_NAME.test(keyOf(name)) || !/\.|file$/.test(name);
  const isElsewhere = wanted.length > 1 && files[0]?.includes('/') && KNOWN_BY_FOLDER.test(name);
  const isVague = depth < 2 && !isSpelledOut && (isAmbiguous || isElsewhere);
  return { files: isVague ? [] : files, points: written.length > 0 ? POINTS.path : POINTS.compiledPath };
}

/** `acme.export.csv.write_rows` is in `acme/export/csv.py`: the longest start of it that names a file wins. */
function matchModule(wanted: string[], named: (parts: string[]) => string[]): Match {
  for (let length = wanted.length; length >= 2; length--) {
    const start = wanted.slice(0, length);
    const [files, depth] = closest(start, named(start).filter(isSource), namesOf);
    if (depth >= 2 || (depth === 1 && start[0] === 'crate')) return { files, points: POINTS.module };
  }
  return { files: [], points: 0 };
}

function matchTree({ paths, modules, identifiers }: CodeClues, tree: readonly string[]): Match[] {
  const wanted = [...paths.flatMap((path) => path.slice(-1)), ...modules.flat(), ...identifiers];
  const byKey = new Map(wanted.map((name): [string, string[]] => [keyOf(name), []]));
  for (const path of tree) {
    const names = new Set([path.slice(path.lastIndexOf('/') + 1), namesOf(path).at(-1) ?? '']);
    for (const name of names) byKey.get(keyOf(name))?.push(path);
  }
  const named = (parts: string[]): string[] => {
    const files = byKey.get(keyOf(parts.at(-1) ?? '')) ?? [];
    if (files.length <= MANY_NAMESAKES) return files;
    const inFolder = parts
      .slice(-2)
      .join('/')
      .replace(/\.\w+$/, '');
    return parts.length > 1
      ? files.filter((path) => path.includes(inFolder))
      : files.filter((path) => path === parts[0]);
  };
  return [
    ...paths.map((path) => matchPath(path, named(path))),
    ...modules.map((name) => matchModule(name, named)),
    ...identifiers.map((name) => ({ files: named([name]).filter(isSource), points: POINTS.fileName })),
  ];
}

/** The files that an issue names by a path, a module or an identifier, in its order, each with how surely: up to 1. */
export function namedFiles(clues: CodeClues, tree: readonly string[]): Map<string, number> {
  const named = new Map<string, number>();
  for (const { files, points } of matchTree(clues, tree)) {
    if (files.length > MAX_FILES_PER_CLUE) continue;
    for (const file of files) named.set(file, Math.max(named.get(file) ?? 0, points / files.length));
  }
  return named;
}

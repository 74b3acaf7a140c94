import { InputError } from '../model/errors.js';
import type { ChangedFile } from '../model/pull-request.js';
import { git } from './git.js';

/** Whatever the user's own git settings say. */
const PLAIN_DIFF = [
  'diff',
  '--find-renames',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--no-relative',
  '--submodule=short',
];
const STATUSES: Record<string, ChangedFile['status']> = { A: 'added', C: 'added', D: 'removed', R: 'renamed' };

/** Each file's hunks, in order. A file that changed type has two sections under one header. */
function splitPatches(diff: string): string[] {
  const patches = new Map<string, string>();
  for (const section of diff.split(/^(?=diff --git )/m).filter(Boolean)) {
    const header = section.slice(0, section.indexOf('\n'));
    const start = section.indexOf('\n@@ ');
    patches.set(header, (patches.get(header) ?? '') + (start === -1 ? '' : section.slice(start + 1)));
  }
  return [...patches.values()].map((patch) => patch.replace(/\n$/, ''));
}

export async function changedFiles(range: string, root: string): Promise<ChangedFile[]> {
  const [names, diff] = await Promise.all([
    git([...PLAIN_DIFF, '--name-status', '-z', range], root),
    git([...PLAIN_DIFF, '--unified=3', range], root),
  ]);
  if (names === undefined || diff === undefined) {
    throw new InputError(`git cannot compare ${range}. In a shallow clone, fetch the base branch's history first.`);
  }
  const fields = names.split('\0')[Symbol.iterator]();
  const next = (): string => fields.next().value ?? '';
  return splitPatches(diff).map((patch) => {
    const code = next().charAt(0);
    const previousPath = code === 'R' || code === 'C' ? next() : undefined;
    const count = (sign: string): number => patch.split(`\n${sign}`).length - 1;
    return {
      path: next(),
      previousPath,
      status: STATUSES[code] ?? 'modified',
      additions: count('+'),
      deletions: count('-'),
      patch: patch || undefined,
    };
  });
}

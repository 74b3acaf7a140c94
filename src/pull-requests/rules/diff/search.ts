import { lazy } from '../../../text/memo.js';
import type { Diff } from './diff.js';

/** Finds names in a diff, however they are spelt: `--max-retries` is found as `maxRetries` and as `MAX_RETRIES`. */
export interface Search {
  /** In a path, a changed line or the lines around one. */
  anywhere(name: string): boolean;
  /** The first file that has it in its path or on a line of this kind. */
  fileWith(name: string, kind: 'added' | 'removed'): string | undefined;
  /** Every file and its patch were seen, so what is not found is not there. */
  isComplete: boolean;
}

const fold = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');

export function searchOf({ files, partial }: Diff): Search {
  const texts = lazy(() => files.map(({ names, patch = '' }) => fold(`${names.join('\n')}\n${patch}`)));
  return {
    anywhere(name) {
      const wanted = fold(name);
      return texts().some((text) => text.includes(wanted));
    },
    fileWith(name, kind) {
      const wanted = fold(name);
      return files.find(
        ({ path, status, lines = [] }, at) =>
          texts()[at]?.includes(wanted) &&
          ((status === kind && fold(path).includes(wanted)) ||
            lines.some((line) => line.kind === kind && fold(line.text).includes(wanted))),
      )?.path;
    },
    isComplete:
      !partial &&
      files.every(
        ({ lines, kind, additions, deletions }) => lines || kind === 'generated' || additions + deletions === 0,
      ),
  };
}

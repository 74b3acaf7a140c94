import type { PatchLine } from '../../../../model/patch.js';
import { anyWording, phrases, wording } from '../../../../text/wordings.js';
import type { DiffFile } from '../diff.js';
import { after, changesOf, hunksOf, indentOf, type LineSwap } from '../hunks.js';
import { checkOn, doesWork } from './commands.js';
import { type Loosening, withoutComment } from './setting-lines.js';

const RUNS_COMMANDS = phrases(
  {
    pattern:
      /(?:^|\/)(?:package\.json|composer\.json|tox\.ini|\.?mise\.toml|Taskfile\.ya?ml|\.pre-commit-config\.yaml)$/,
    example: 'web/package.json',
  },
  {
    pattern:
      /(?:^|\/)(?:\.travis|azure-pipelines[\w.-]*|bitbucket-pipelines|\.drone|\.?appveyor|\.cirrus|cloudbuild)\.ya?ml$/,
    example: '.travis.yml',
  },
  { pattern: /^(?:\.github|ci|scripts?)\/.*\.(?:sh|bash)$/, example: 'ci/test.sh' },
);
const HIDES_FAILURE = anyWording(
  { pattern: /\s*\|\|\s*(?:(?:\/bin\/)?true\b|:(?=\s|["']|$)|exit 0\b)/, example: 'npm test || true' },
  { pattern: /\s*\|\|\s*echo\b(?!.*\b(?:exit|false|GITHUB_\w+)\b)/, example: 'npm test || echo failed' },
  { pattern: /\s*;\s*(?:true|exit 0)(?=["',]*$)/, example: 'npm test; exit 0' },
  { pattern: /\s+--(?:exit-zero|issues-exit-code[= ]0|exit-code[= ]0)\b/, example: 'flake8 --exit-zero' },
);
const MAY_FAIL = wording(
  /^(?:- )?(?:continue-on-error|continueOnError|allow_failure|soft_fail|ignore_error): *(?:["']|\$\{\{ *)?true\b/i,
  'continue-on-error: true',
);
const NEVER_RUNS = wording(/^(?:- )?(?:if: *(?:["']|\$\{\{ *)?false\b|when: *(?:never|manual)$)/i, 'if: false');
const NAMED_AS_CHECK = wording(
  /^(?:(?:- )?name: .*|[\w-]*)(?<![a-z])(?:tests?|lint\w*|checks?|typecheck|e2e|clippy)(?![a-z])(?:[\w-]*:$|[^:]*$)/i,
  '- name: Run the tests',
);
const NAMED_AS_CHORE = wording(
  /\b(?:upload|publish|report|download|comment|clean|cache|set ?up|install|collect)/i,
  '- name: Upload test results',
);
const MAX_STEP_LINES = 60;

export const runsCommands = ({ kind, path }: DiffFile): boolean =>
  (kind === 'behaviour' && !/\.md$|(?:docker|container)file|compose\.ya?ml$/i.test(path)) || RUNS_COMMANDS.test(path);

const bare = (text: string): string => withoutComment(text).replace(/[\s"',]/g, '');
const isManifest = ({ path }: DiffFile): boolean => path.endsWith('.json');
/** Most lines of a manifest are dependencies, whose values are versions. */
const checkIn = (file: DiffFile, { text }: PatchLine): ReturnType<typeof checkOn> =>
  isManifest(file) && !/^\s*"[\w:.-]+": "[a-z.]/i.test(text) ? undefined : checkOn(text);

/** The whole command that ends on this line, with the lines that a backslash joins to it. */
function commandEndingAt(lines: PatchLine[], at: number): string {
  const earlier = lines.slice(Math.max(0, at - MAX_STEP_LINES), at);
  const start = earlier.findLastIndex(({ text }) => !text.trimEnd().endsWith('\\')) + 1;
  return [...earlier.slice(start), lines[at]].map((line) => line?.text.replace(/\\\s*$/, '').trim()).join(' ');
}

/** The step or job that the key at `at` belongs to, as far as the hunk shows it. */
function blockAround(lines: PatchLine[], at: number): PatchLine[] {
  const text = lines[at]?.text ?? '';
  const depth = indentOf(text.replace(/^(\s*)- /, '$1  '));
  const isOutside = (line: PatchLine): boolean => withoutComment(line.text) !== '' && indentOf(line.text) < depth;
  const upTo = lines.slice(Math.max(0, at - MAX_STEP_LINES), at + 1);
  const rest = lines.slice(at + 1, at + MAX_STEP_LINES);
  const end = rest.findIndex(isOutside);
  return [...upTo.slice(Math.max(0, upTo.findLastIndex(isOutside))), ...(end === -1 ? rest : rest.slice(0, end))];
}

/** The line that shows a step or a job to be a check that was there before. */
function oldCheckIn(block: PatchLine[]): PatchLine | undefined {
  const old = block.filter(({ kind }) => kind === 'context');
  const isNamedAsCheck = ({ text }: PatchLine): boolean =>
    NAMED_AS_CHECK.test(withoutComment(text)) && !NAMED_AS_CHORE.test(text);
  return old.find(({ text }) => checkOn(text)) ?? old.find(isNamedAsCheck);
}

function silencedIn(file: DiffFile, hunk: PatchLine[]): Loosening[] {
  const removed = new Map(hunk.filter(({ kind }) => kind === 'removed').map((line) => [bare(line.text), line]));
  const wasSilenced = [...removed.values()].some(
    ({ text }) => HIDES_FAILURE.test(withoutComment(text)) && checkOn(text),
  );
  const lines = after(hunk);
  return lines.flatMap((line, at): Loosening[] => {
    const text = withoutComment(line.text);
    if (line.kind !== 'added' || removed.has(bare(text))) return [];
    const says = 'A check can no longer fail';
    const hiding = HIDES_FAILURE.exec(text);
    if (hiding) {
      const old = removed.get(bare(text.slice(0, hiding.index)));
      const command = commandEndingAt(lines, at);
      // What is captured with `$(…)` is looked at afterwards.
      if (/=["']?\$\(/.test(command)) return [];
      if (old) return doesWork(command) ? [{ file, says: 'A step can no longer fail', before: old, after: line }] : [];
      return checkOn(command) && !wasSilenced ? [{ file, says: 'A check cannot fail', after: line }] : [];
    }
    // make ignores the failure of a line that starts with a dash.
    const dashed = /^\t@?-/.test(line.text) ? removed.get(bare(text.replace('-', ''))) : undefined;
    if (dashed && checkOn(text)) return [{ file, says, before: dashed, after: line }];
    const following = lines.slice(at + 1, at + MAX_STEP_LINES);
    const isUnheeded =
      /^(?:set \+e|exit 0)$/.test(text) && !following.some((next) => /\$\?|^\s*(?:fi|else|;;)/.test(next.text));
    const check = isUnheeded
      ? following.find(
          (next) => next.kind === 'context' && indentOf(next.text) === indentOf(line.text) && checkOn(next.text),
        )
      : (MAY_FAIL.test(text) || NEVER_RUNS.test(text)) && oldCheckIn(blockAround(lines, at));
    if (!check) return [];
    return [{ file, says: NEVER_RUNS.test(text) ? 'A check no longer runs' : says, before: check, after: line }];
  });
}

/** Steps whose failure is now ignored, or that are switched off. */
export function silencedSteps(files: DiffFile[]): Loosening[] {
  return files.flatMap((file) => hunksOf(file.lines ?? []).flatMap((hunk) => silencedIn(file, hunk)));
}

/** Test and lint steps that are gone, while the change adds none of that kind anywhere. */
export function removedSteps(files: DiffFile[]): Loosening[] {
  const added = files.flatMap((file) =>
    (file.lines ?? []).filter(({ kind }) => kind === 'added').map((line) => ({ file, line })),
  );
  // Another workflow, or an action of the repository's own, may have taken the step over.
  if (added.some(({ line }) => /^\s*(?:- )?uses: *(?:\.\/|\S+\.ya?ml)/.test(line.text))) return [];
  const addedKinds = new Set(added.map(({ file, line }) => checkIn(file, line)));
  return files.flatMap((file) => {
    const isGone = (line: PatchLine): boolean => {
      const kind = checkIn(file, line);
      return kind !== undefined && !addedKinds.has(kind);
    };
    return hunksOf(file.lines ?? [])
      .flatMap(changesOf)
      .flatMap(({ removed, added }: LineSwap): Loosening[] => {
        const old = removed.find(isGone);
        if (!old || added.some(({ text }) => doesWork(text) || /^\s*(?:- )?uses:/.test(text))) return [];
        // A script that leaves a manifest fails whatever still calls it. One that is emptied does not.
        if (isManifest(file) && added.every(({ text }) => text.split(':')[0] !== old.text.split(':')[0])) return [];
        const standIn =
          added.find(({ text }) => text.includes(old.text.trim())) ?? (added.length === 1 ? added[0] : undefined);
        return [{ file, says: `A ${checkOn(old.text)} step is gone`, before: old, after: standIn }];
      });
  });
}

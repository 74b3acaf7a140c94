import type { Finding } from '../../model/finding.js';
import { locate } from '../../model/finding.js';
import { addedLines } from '../../model/patch.js';
import type { ChangedFile } from '../../model/pull-request.js';
import { normaliseText } from '../../text/text.js';
import type { LineFilter } from './check.js';
import { fragmentsOf, scriptFragment, workflowFragments } from './fragments.js';
import { fileScript, type Script } from './script.js';
import { isScript, isWorkflowPath } from './targets.js';
import { readWorkflow } from './workflow.js';

/** The shell in one file, and the lines to report on. */
export interface ShellSource {
  path: string;
  scripts: Script[];
  wanted: LineFilter;
  /** Why the checks could not see all that they should. */
  gap?: 'no-diff' | 'patch-only' | 'too-large';
  broken?: Finding;
}

const MAX_FILE_LENGTH = 512 * 1024;

export function wholeFile(
  path: string,
  text: string,
  isWorkflow: boolean,
  wanted: LineFilter = () => true,
): ShellSource {
  if (text.length > MAX_FILE_LENGTH) return { path, scripts: [], wanted, gap: 'too-large' };
  if (!isWorkflow) return { path, scripts: [fileScript(path, text)], wanted };
  const { scripts, error } = readWorkflow(path, text);
  const source = {
    path,
    wanted,
    scripts: scripts ?? workflowFragments(path, { firstLine: 1, lines: text.split('\n') }),
  };
  if (!error) return source;
  const broken: Finding = {
    rule: 'shell/broken-yaml',
    location: wanted(error.line) ? locate(path, error.line) : path,
    severity: 'WARNING',
    category: 'reliability',
    description: `The YAML is broken at line ${error.line}, so its \`run:\` blocks were checked only in part: ${error.message.slice(0, 200)}`,
    fix: 'Mend the YAML.',
    source: 'shell',
  };
  return { ...source, broken };
}

/** `text` counts only where it has the lines that the patch adds: a merge commit can have moved them. */
function trustedText({ status, patch }: ChangedFile, text: string | undefined): string | undefined {
  const normal = text === undefined ? undefined : normaliseText(text);
  const lines = normal?.split('\n');
  const added = addedLines(patch).map((entry) => ({ ...entry, text: normaliseText(entry.text) }));
  if (lines && added.every(({ line, text: row }) => lines[line - 1]?.trim() === row.trim())) return normal;
  const isWhole = (status === 'added' || patch?.startsWith('@@ -0,0 ')) && added.at(-1)?.line === added.length;
  return isWhole ? `${added.map((entry) => entry.text).join('\n')}\n` : undefined;
}

/** What to check of a changed file: all of it where `text` or the patch gives that, else what the patch shows. */
export function changedFile(file: ChangedFile, content: string | undefined): ShellSource {
  const { path, status, patch } = file;
  const isWorkflow = isWorkflowPath(path);
  const text = trustedText(file, content);
  const added = new Set(addedLines(patch).map(({ line }) => line));
  const wanted: LineFilter = (line) => !patch || added.has(line);
  const firstLine = text ?? fragmentsOf(patch ?? '').find((part) => part.firstLine === 1)?.lines[0];
  if (!isWorkflow && !isScript(path, firstLine)) return { path, scripts: [], wanted };
  if (text !== undefined && (patch || status === 'added')) return wholeFile(path, text, isWorkflow, wanted);
  if (!patch) return { path, scripts: [], wanted, gap: 'no-diff' };
  if (patch.length > MAX_FILE_LENGTH) return { path, scripts: [], wanted, gap: 'too-large' };
  const scripts = fragmentsOf(patch).flatMap((part) =>
    isWorkflow ? workflowFragments(path, part) : scriptFragment(path, part),
  );
  return { path, scripts, wanted, ...(scripts.length > 0 && { gap: 'patch-only' }) };
}

import { fileKind } from '../classify/file-kind.js';
import { matchesGlob } from '../config/globs.js';
import type { Config } from '../config/schema.js';
import type { Finding } from '../model/finding.js';
import { splitLocation } from '../model/finding.js';
import type { ChangedFile } from '../model/pull-request.js';
import { checkScript, firstWantedLine, type LineFilter, withConfiguredSeverity } from './rules/check.js';
import { foldRepeats, gapNotices, SHELLCHECK_ABSENT, shellCheckFailed } from './rules/notices.js';
import type { Script } from './rules/script.js';
import { disabledBy, shellCheckFindings, shellCheckInput, suitsShellCheck } from './rules/shellcheck.js';
import { changedFile, type ShellSource } from './rules/sources.js';
import { isShellTarget } from './rules/targets.js';
import { runShellCheck } from './run-shellcheck.js';

type ReadFile = (path: string) => Promise<string | undefined>;

interface Job {
  script: Script;
  wanted: LineFilter;
}

/** Each read can be a request to GitHub. Files past the most are checked from their patches. */
const READS = { atOnce: 10, most: 100 };

export function isIgnored(path: string, config: Config): boolean {
  return matchesGlob(path, config.shell.ignore) || fileKind(path, config) === 'generated';
}

async function askShellCheck(jobs: Job[], readFile: ReadFile): Promise<Finding[]> {
  const { comments, absent, failure } = await runShellCheck(jobs.map(({ script }) => shellCheckInput(script)));
  if (absent) return [SHELLCHECK_ABSENT];
  const findings = jobs.flatMap(({ script, wanted }, at) => shellCheckFindings(script, comments[at] ?? [], wanted));
  const isDisabled = disabledBy((findings.length > 0 && (await readFile('.shellcheckrc'))) || '');
  const enabled = findings.filter(({ rule }) => !isDisabled(Number(rule.slice(-4))));
  return failure ? [...enabled, shellCheckFailed(failure)] : enabled;
}

function byPlace(a: Finding, b: Finding): number {
  const [first, second] = [splitLocation(a.location), splitLocation(b.location)];
  if (first.path !== second.path) return first.path < second.path ? -1 : 1;
  return (first.line ?? 0) - (second.line ?? 0);
}

/** Proofgate's rules and ShellCheck over the sources, in the order of files and lines. Nothing is executed. */
export async function checkShell(
  sources: readonly ShellSource[],
  readFile: ReadFile,
  config: Config,
): Promise<Finding[]> {
  const jobs = sources
    .flatMap(({ scripts, wanted }) => scripts.map((script) => ({ script, wanted })))
    .filter(({ script, wanted }) => firstWantedLine(script, 0, script.text.length, wanted));
  const findings = [
    ...sources.flatMap(({ broken }) => broken ?? []),
    ...jobs.flatMap(({ script, wanted }) => checkScript(script, wanted, config)),
    ...(await askShellCheck(
      jobs.filter(({ script }) => config.shell.shellcheck && suitsShellCheck(script)),
      readFile,
    )),
  ];
  // One line can draw the same remark twice.
  const distinct = new Map(findings.map((finding) => [`${finding.location} ${finding.description}`, finding]));
  return [...withConfiguredSeverity([...distinct.values()], config).sort(byPlace), ...gapNotices(sources)];
}

/** The findings on the lines that the files add. Where `readFile` has no text for one, its patch is checked. */
export async function checkChangedShell(
  files: readonly ChangedFile[],
  readFile: ReadFile,
  config: Config,
): Promise<Finding[]> {
  if (!config.shell.enabled) return [];
  const targets = files.filter((file) => isShellTarget(file) && !isIgnored(file.path, config));
  const sources: ShellSource[] = [];
  for (let at = 0; at < targets.length; at += READS.atOnce) {
    const read = async (file: ChangedFile): Promise<ShellSource> => {
      const patchHasAll = file.patch?.startsWith('@@ -0,0 ');
      return changedFile(file, patchHasAll || at >= READS.most ? undefined : await readFile(file.path));
    };
    sources.push(...(await Promise.all(targets.slice(at, at + READS.atOnce).map(read))));
  }
  return foldRepeats(await checkShell(sources, readFile, config));
}

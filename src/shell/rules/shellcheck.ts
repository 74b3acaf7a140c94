import type { Finding } from '../../model/finding.js';
import { locate } from '../../model/finding.js';
import { shellText } from './expressions.js';
import { isNestedTooDeeply, lineStarts, type Script } from './script.js';

/** One entry of ShellCheck's `json1` output. */
export interface ShellCheckComment {
  line: number;
  column: number;
  level: string;
  code: number;
  message: string;
}

/** It cannot follow `source` into files that it is not given, and takes every trap handler for dead code. */
const ALWAYS_WRONG = [1090, 1091, 2317, 2329];
/** A sourced file sets and uses its caller's variables. */
const WRONG_WHEN_SOURCED = [2034, 2153, 2154];
/** A step gets variables from `env:`, and its expressions look like constants. */
const WRONG_IN_STEPS = [2016, 2043, 2050, 2078, 2153, 2154, 2157, 2170, 2193, 2194, 2195, 2242];
/** The runner's own files, whose paths never need quotes. */
const RUNNER_PATH = /^\$\{?(?:GITHUB_(?:OUTPUT|ENV|PATH|STEP_SUMMARY|WORKSPACE)|RUNNER_TEMP)\b/;
const UNQUOTED_VARIABLE = 2086;

function needsShebang({ text, step }: Script): boolean {
  return step !== undefined || !text.startsWith('#!');
}

export function suitsShellCheck({ dialect, whole, text }: Script): boolean {
  return dialect !== undefined && whole && !isNestedTooDeeply(text);
}

/** The script with a shebang that tells ShellCheck how it is run. */
export function shellCheckInput(script: Script): string {
  const shebang = needsShebang(script) ? `#!/bin/${script.dialect}${script.options?.errexit ? ' -e' : ''}\n` : '';
  return shebang + shellText(script);
}

/** The codes that a `.shellcheckrc` disables, singly or as ranges. */
export function disabledBy(rc: string): (code: number) => boolean {
  const ranges = [...rc.matchAll(/^[ \t]*disable=(.*)/gm)]
    .flatMap(([, list = '']) => list.replace(/#.*|["'\s]|SC/gi, '').split(','))
    .map((entry) => (entry === 'all' ? [0, 9999] : entry.split('-').map(Number)));
  return (code) => ranges.some(([first = 0, last = first]) => code >= first && code <= last);
}

/** ShellCheck's errors include matters of judgement, so none of them blocks. */
export function shellCheckFindings(
  script: Script,
  comments: readonly ShellCheckComment[],
  wanted: (line: number) => boolean,
): Finding[] {
  const starts = lineStarts(shellText(script));
  const end = script.text.trimEnd().length - 1;
  const addedLines = needsShebang(script) ? 1 : 0;
  const wrong = [...ALWAYS_WRONG, ...(script.step ? WRONG_IN_STEPS : addedLines ? WRONG_WHEN_SOURCED : [])];
  return comments.flatMap(({ line, column, level, code, message }): Finding[] => {
    const offset = Math.min((starts[line - 1 - addedLines] ?? end) + column - 1, end);
    const at = script.lineAt(offset);
    const isRunnerPath = code === UNQUOTED_VARIABLE && RUNNER_PATH.test(script.text.slice(offset, offset + 30));
    if (wrong.includes(code) || isRunnerPath || !wanted(at)) return [];
    return [
      {
        rule: `shellcheck/SC${code}`,
        location: locate(script.path, at),
        severity: level === 'error' || level === 'warning' ? 'WARNING' : 'INFO',
        category: level === 'error' ? 'reliability' : 'quality',
        description: `ShellCheck SC${code}: ${message}`,
        fix: `See https://www.shellcheck.net/wiki/SC${code}`,
        source: 'shellcheck',
      },
    ];
  });
}

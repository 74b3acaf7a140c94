import { spawnSync } from 'node:child_process';
import { parseConfig } from '../../src/config/parse.js';
import { checkScript } from '../../src/shell/rules/check.js';
import { wholeFile } from '../../src/shell/rules/sources.js';

/** In CI a missing ShellCheck is a failure, and no reason to skip. */
export const lacksShellCheck = process.env.CI !== 'true' && spawnSync('shellcheck', ['--version']).status !== 0;

export const WORKFLOW_PATH = '.github/workflows/ci.yml';

/** A workflow whose one step starts at line 6. */
export function workflowOf(step, { top = 'name: CI', job = 'runs-on: ubuntu-latest' } = {}) {
  return `${top}\njobs:\n  build:\n    ${job}\n    steps:\n      - ${step.replaceAll('\n', '\n        ')}\n`;
}

export function ownFindings(path, text, config = '') {
  const { scripts, wanted } = wholeFile(path, text, path.endsWith('.yml'));
  return scripts.flatMap((script) => checkScript(script, wanted, parseConfig(config)));
}

/** Each finding as `rule:line SEVERITY`. */
export const brief = (findings) =>
  findings.map(({ rule, location, severity }) => `${rule.split('/')[1]}${/:\d+$/.exec(location) ?? ''} ${severity}`);

/** A changed file with one hunk, in which the lines that start with `+` are new. */
export function changeOf(path, rows, firstLine = 1) {
  const additions = rows.filter((row) => row.startsWith('+')).length;
  const patch = `@@ -${firstLine},${rows.length - additions} +${firstLine},${rows.length} @@\n${rows.join('\n')}`;
  return { path, status: 'modified', additions, deletions: 0, patch };
}

export function newFile(path, text) {
  const rows = text.trimEnd().split('\n');
  const patch = `@@ -0,0 +1,${rows.length} @@\n${rows.map((row) => `+${row}`).join('\n')}`;
  return { path, status: 'added', additions: rows.length, deletions: 0, patch };
}

import { matchesRegex } from '../../config/patterns.js';
import type { Config } from '../../config/schema.js';
import type { Finding, Severity } from '../../model/finding.js';
import { locate, worstFirst } from '../../model/finding.js';
import { downloadToShell } from './checks/download-to-shell.js';
import { evalOfSubstitution } from './checks/eval.js';
import { errorHandling, pipefail } from './checks/exit-status.js';
import { ghNoToken, ghUnknownCommand } from './checks/gh.js';
import type { ShellFault } from './checks/rule.js';
import { untrustedExpression } from './checks/untrusted-expression.js';
import { lineStarts, type Script } from './script.js';
import { readSyntax } from './syntax.js';

const RULES = [
  untrustedExpression,
  downloadToShell,
  evalOfSubstitution,
  errorHandling,
  pipefail,
  ghUnknownCommand,
  ghNoToken,
];

/** Which lines of a file to report on. */
export type LineFilter = (line: number) => boolean;

export function firstWantedLine(script: Script, start: number, end: number, wanted: LineFilter): number | undefined {
  const last = script.lineAt(Math.max(start, end - 1));
  for (let line = script.lineAt(start); line <= last; line++) if (wanted(line)) return line;
  return undefined;
}

function patternHits({ text }: Script, own: Config['shell']['patterns'][number]): ShellFault[] {
  const starts = lineStarts(text);
  const severity = own.severity.toUpperCase() as Severity;
  const { message: description = `The line matches \`${own.pattern}\`, which this repository's config forbids.` } = own;
  const { fix = 'Rewrite the line.' } = own;
  return text
    .split('\n')
    .flatMap((line, at) => (!/^\s*#/.test(line) && matchesRegex(line, own.pattern) ? [starts[at] ?? 0] : []))
    .map((offset) => ({ offset, severity, description, fix }));
}

/** Proofgate's own rules and the config's patterns. The script is parsed, and never run. */
export function checkScript(script: Script, wanted: LineFilter, config: Config): Finding[] {
  const report = (id: string, category: string, hits: ShellFault[]): Finding[] =>
    hits
      .sort((a, b) => a.offset - b.offset)
      .flatMap(({ offset, end = offset, severity, description, fix }) => {
        const line = firstWantedLine(script, offset, end, wanted);
        const location = locate(script.path, line);
        return line ? [{ rule: `shell/${id}`, location, severity, category, description, fix, source: 'shell' }] : [];
      });
  const syntax = readSyntax(script);
  return [
    ...RULES.flatMap(({ id, category, once, check }) => {
      const findings = report(id, category, check(script, syntax));
      return once ? worstFirst(findings).slice(0, 1) : findings;
    }),
    ...config.shell.patterns.flatMap((own) => report(own.id, own.category, patternHits(script, own))),
  ];
}

/** Gives findings the severities that the config sets for their rules, and drops those that it turns off. */
export function withConfiguredSeverity(findings: readonly Finding[], config: Config): Finding[] {
  const settings = new Map(Object.entries(config.shell.rules).map(([id, setting]) => [id.toLowerCase(), setting]));
  return findings.flatMap((finding) => {
    const setting = settings.get(finding.rule.slice(finding.rule.indexOf('/') + 1).toLowerCase());
    if (setting === 'off') return [];
    return setting ? { ...finding, severity: setting.toUpperCase() as Severity } : finding;
  });
}

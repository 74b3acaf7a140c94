import type { Finding } from '../../model/finding.js';
import { splitLocation } from '../../model/finding.js';
import { plural } from '../../text/text.js';
import { isNestedTooDeeply } from './script.js';
import type { ShellSource } from './sources.js';

const MAX_NAMED_FILES = 3;
const MAX_REPEATS = 5;

const GAPS = {
  'no-diff': ['Not checked, since there is no diff to show the changed lines', 'Run `proofgate shell` on a checkout.'],
  'patch-only': [
    'Only the patch was at hand, so ShellCheck and the rules for whole scripts left out',
    'Run `proofgate shell` on a checkout.',
  ],
  'too-large': ['Not checked, being over the limit of 512 KB', 'Split it, or list it under `shell.ignore`.'],
  'too-deep': [
    'Checked only in part and without ShellCheck, being nested too deeply',
    'Close the brackets that are left open, or list it under `shell.ignore`.',
  ],
} as const;

function notice(id: string, description: string, fix: string): Finding {
  return {
    rule: `shell/${id}`,
    location: 'shell',
    severity: 'INFO',
    category: 'quality',
    description,
    fix,
    source: 'shell',
  };
}

export const SHELLCHECK_ABSENT = notice(
  'shellcheck-absent',
  "ShellCheck is not on the PATH, so only Proofgate's own shell rules ran.",
  'Install ShellCheck, or set `shell.shellcheck: false`.',
);

export function shellCheckFailed(reason: string): Finding {
  const description = `ShellCheck did not finish, so only Proofgate's own rules saw some scripts: ${reason}.`;
  return notice('shellcheck-failed', description, 'Run ShellCheck by hand to see why.');
}

function gapOf({ gap, scripts }: ShellSource): keyof typeof GAPS | undefined {
  return scripts.some(({ dialect, text }) => dialect && isNestedTooDeeply(text)) ? 'too-deep' : gap;
}

/** One finding for each reason that files went unchecked. */
export function gapNotices(sources: readonly ShellSource[]): Finding[] {
  return Object.entries(GAPS).flatMap(([gap, [reason, fix]]) => {
    const paths = sources.filter((source) => gapOf(source) === gap).map(({ path }) => `\`${path}\``);
    const more = paths.length > MAX_NAMED_FILES ? ` and ${paths.length - MAX_NAMED_FILES} more` : '';
    return paths.length > 0
      ? [notice(gap, `${reason}: ${paths.slice(0, MAX_NAMED_FILES).join(', ')}${more}.`, fix)]
      : [];
  });
}

/** A finding that repeats in a file is shown a few times and then only counted. Critical ones are always shown. */
export function foldRepeats(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ rule, severity, location }: Finding): string =>
    `${rule} ${severity} ${splitLocation(location).path}`;
  const totals = new Map<string, number>();
  const ranked = findings.map((finding) => {
    const rank = (totals.get(keyOf(finding)) ?? 0) + 1;
    totals.set(keyOf(finding), rank);
    return { finding, rank };
  });
  return ranked.flatMap(({ finding, rank }) => {
    const more = (totals.get(keyOf(finding)) ?? 0) - MAX_REPEATS;
    if (finding.severity === 'CRITICAL' || more <= 0 || rank < MAX_REPEATS) return finding;
    if (rank > MAX_REPEATS) return [];
    return {
      ...finding,
      description: `${finding.description} The same goes for ${plural(more, 'more place')} in this file.`,
    };
  });
}

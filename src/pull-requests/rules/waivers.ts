import { nearest } from '../../config/nearest.js';
import { BUILT_IN_REQUIREMENTS } from '../../config/requirements/catalogue.js';
import { RULES } from '../../config/sections/severity.js';
import type { Finding } from '../../model/finding.js';
import type { WaiverRequest } from '../../model/pull-request-facts.js';
import { clip, plural } from '../../text/text.js';
import type { Assessment } from './assess.js';

const UNMET = new Set(['missing', 'pending', 'contradicted']);
const MAX_REFUSALS_SHOWN = 10;
const FIX_REFUSED = 'A maintainer can comment `/waive <id> <reason>`.';
const FIX_UNCHECKED = 'Run the gate with a token that may read permissions, as the App does.';

function refusal(
  { id, reason, login, permission, edited }: WaiverRequest,
  author: string | undefined,
  known: string[],
): string | undefined {
  if (permission === 'read') return 'only someone with write access can waive';
  if (edited) return 'its comment was edited, perhaps by someone else. Post it anew, in a new comment';
  if (permission === 'unchecked') return 'it is unchecked, as GitHub would not tell this token what access they have';
  if (login === author && permission !== 'admin') return 'an author can waive their own pull request only as an admin';
  if (!id || !reason) return 'it needs an id and a reason';
  const guess = known.includes(id) ? undefined : nearest(id, known);
  // An id that is merely no longer needed, such as a finding that has been fixed, is no mistake.
  return guess && ![...BUILT_IN_REQUIREMENTS, ...RULES].includes(id)
    ? `there is no \`${clip(id, 60)}\` here; did you mean \`${guess}\``
    : undefined;
}

function describe({ login, reason, pushedSince }: WaiverRequest): string {
  return `Waived by \`${login}\`: "${clip(reason, 200)}".${pushedSince ? ' Code was pushed after this waiver.' : ''}`;
}

/** A waived requirement keeps its row, and its findings become one INFO that says who waived it and why. */
export function applyWaivers(assessment: Assessment, waivers: WaiverRequest[], author: string | undefined): Assessment {
  const known = [
    ...assessment.requirements.map(({ id }) => id),
    ...new Set(assessment.findings.map(({ rule }) => rule.toLowerCase())),
  ];
  const granted = new Map<string, WaiverRequest>();
  const refused: Finding[] = [];
  const notes = [...assessment.notes];
  for (const asked of waivers) {
    // `pipefail` is as good as `shell/pipefail`.
    const waiver = { ...asked, id: known.find((id) => id.endsWith(`/${asked.id}`)) ?? asked.id };
    const why = refusal(waiver, author, known);
    if (!why && known.includes(waiver.id)) granted.set(waiver.id, waiver);
    else if (!why)
      notes.push(
        `The waiver of \`${clip(waiver.id, 60)}\` by \`${waiver.login}\` matches no requirement or finding here, and has no effect.`,
      );
    else {
      refused.push({
        rule: 'waiver-refused',
        location: 'comments',
        severity: 'INFO',
        category: 'consistency',
        description: `\`/waive ${clip(waiver.id, 60)}\` from \`${waiver.login}\` has no effect: ${why}.`,
        fix: waiver.permission === 'unchecked' ? FIX_UNCHECKED : FIX_REFUSED,
        source: 'waivers',
      });
    }
  }
  const waived = [...granted].flatMap(([id, waiver]): Finding[] => {
    const [first, ...others] = assessment.findings.filter(({ rule }) => rule.toLowerCase() === id);
    const more = others.length > 0 ? ` (And ${plural(others.length, 'more finding')}.)` : '';
    return first
      ? [
          {
            ...first,
            severity: 'INFO',
            description: `${first.description}${more} ${describe(waiver)}`,
            fix: 'None needed.',
          },
        ]
      : [];
  });
  return {
    notes,
    requirements: assessment.requirements.map((result) => {
      const waiver = UNMET.has(result.status) ? granted.get(result.id) : undefined;
      return waiver ? { id: result.id, sources: result.sources, status: 'waived', evidence: describe(waiver) } : result;
    }),
    findings: [
      ...assessment.findings.filter(({ rule }) => !granted.has(rule.toLowerCase())),
      ...waived,
      ...refused.slice(-MAX_REFUSALS_SHOWN),
    ],
  };
}

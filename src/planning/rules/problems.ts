import type { Finding } from '../../model/finding.js';
import type { IssueName } from '../../model/issue.js';

const MAX_CHAIN_SHOWN = 20;

export const spellIssue = (name: IssueName): string => (typeof name === 'number' ? `#${name}` : name);

export function issueList(names: readonly IssueName[], most = 10): string {
  const shown = names.slice(0, most).map(spellIssue).join(', ');
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

export function chainText(chain: readonly number[]): string {
  const links = chain.map((number) => `#${number}`);
  const shown =
    links.length > MAX_CHAIN_SHOWN ? [...links.slice(0, MAX_CHAIN_SHOWN - 2), '…', ...links.slice(-1)] : links;
  return shown.join(' → ');
}

function problem(rule: string, number: number | undefined, description: string, fix: string): Finding {
  return {
    rule,
    location: `#${number}`,
    severity: 'WARNING',
    category: 'dependency',
    description,
    fix,
    source: 'planning',
  };
}

export function cycleFinding(chain: number[]): Finding {
  return chain.length === 2
    ? problem('self-dependency', chain[0], `It depends on itself: ${chainText(chain)}.`, 'Correct the number.')
    : problem(
        'dependency-cycle',
        chain[0],
        `These wait for each other, so none can start: ${chainText(chain)}.`,
        'Remove one of the dependencies.',
      );
}

export function missingFinding(number: number, blocker: number): Finding {
  return problem(
    'missing-dependency',
    number,
    `It depends on an issue that does not exist: ${chainText([number, blocker])}.`,
    'Correct the number, or remove the dependency.',
  );
}

export function closesBlockedFinding(number: number, blockers: IssueName[]): Finding {
  const description = `This closes #${number}, which is still blocked by ${issueList(blockers)}.`;
  return {
    ...problem('closes-blocked-issue', number, description, 'Finish what blocks it first, or drop the dependency.'),
    location: 'description',
  };
}

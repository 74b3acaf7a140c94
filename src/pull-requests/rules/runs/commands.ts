import { MEANS_OF_PROOF } from '../../../config/sections/requirement.js';
import type { CommandResult } from '../../../model/proof.js';
import type { RequirementResult } from '../../../model/pull-request-result.js';
import { clip } from '../../../text/text.js';
import type { Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';

/** What a requirement's own command showed; `undefined` where it did not run, and other evidence may serve. */
export function weighCommand(requirement: Requirement, results: CommandResult[] = []): Evidence | undefined {
  const { id, command, core } = requirement;
  if (!command) return undefined;
  const shown = `\`${clip(command.replace(/\s+/g, ' ').replaceAll('`', "'"), 120)}\``;
  const result = results.find((each) => each.id === id && each.command === command);
  if (!result) {
    const hasOtherMeans = MEANS_OF_PROOF.some((key) => key !== 'command' && requirement[key]);
    const evidence = `Unchecked: ${shown} runs only where \`prove\` is on.`;
    return hasOtherMeans ? undefined : { status: 'not-applicable', evidence };
  }
  if (result.exitCode === 0) return { status: 'verified', evidence: `${shown} exited with 0.` };
  const ending = result.exitCode === undefined ? 'was stopped at the timeout' : `exited with ${result.exitCode}`;
  return {
    status: 'missing',
    evidence: `${shown} ${ending}${result.output ? `: ${result.output}` : '.'}`,
    severity: core ? 'CRITICAL' : 'WARNING',
    fix: requirement.fix ?? `Run ${shown}, and correct what it reports.`,
  };
}

/** A note for each requirement that only its command could have decided. */
export function uncheckedCommands(results: RequirementResult[]): string[] {
  return results.flatMap(({ command, status, evidence }) => (command && status === 'not-applicable' && evidence) || []);
}

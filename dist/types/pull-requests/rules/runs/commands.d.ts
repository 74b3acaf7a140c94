import type { CommandResult } from '../../../model/proof.js';
import type { RequirementResult } from '../../../model/pull-request-result.js';
import type { Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
/** What a requirement's own command showed; `undefined` where it did not run, and other evidence may serve. */
export declare function weighCommand(requirement: Requirement, results?: CommandResult[]): Evidence | undefined;
/** A note for each requirement that only its command could have decided. */
export declare function uncheckedCommands(results: RequirementResult[]): string[];

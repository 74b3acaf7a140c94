import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import type { Rigor } from '../../model/profile.js';
import type { RequirementResult } from '../../model/pull-request-result.js';
import type { Case } from './case.js';
import type { LedgerEntry } from './claims/ledger.js';
import { type Requirement } from './requirements/definition.js';
export interface Assessment {
    requirements: RequirementResult[];
    findings: Finding[];
    notes: string[];
}
export declare function assess(requirements: Requirement[], subject: Case, ledger: LedgerEntry[], rigor: Rigor, config: Config): Assessment;

import type { Levels } from '../../config/sections/severity.js';
import type { Finding, Severity } from '../../model/finding.js';
import type { Rigor } from '../../model/profile.js';
import type { Case, WeighedRequirement } from './case.js';
import { type Requirement } from './requirements/definition.js';
/** What `severity` in the config sets for a rule or a requirement. `pipefail` is as good as `shell/pipefail`. */
export declare function levelOf(rule: string, levels: Levels): Severity | 'off' | undefined;
export declare function atSetLevels(findings: Finding[], levels: Levels): Finding[];
export declare function fixFor(requirement: Requirement): string;
export declare function findingsFor(weighed: WeighedRequirement, rigor: Rigor, subject: Case, levels: Levels): Finding[];

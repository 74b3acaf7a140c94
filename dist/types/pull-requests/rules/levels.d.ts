import type { Levels } from '../../config/sections/severity.js';
import type { Finding, Severity } from '../../model/finding.js';
/** What `severity` in the config sets for a rule or a requirement. `pipefail` is as good as `shell/pipefail`. */
export declare function levelOf(rule: string, levels: Levels): Severity | 'off' | undefined;
export declare function atSetLevels(findings: Finding[], levels: Levels): Finding[];

import type { Finding } from '../../../model/finding.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
/** Reports that were asked for and prove nothing. */
export declare function unreadableReports({ facts, diff, tests }: Case): Finding[];
/** What the CI reports of a requirement's kind say; `undefined` where there is none. */
export declare function weighReports({ report, declared, sources }: Requirement, subject: Case): Evidence | undefined;

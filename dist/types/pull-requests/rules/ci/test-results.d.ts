import type { Case, Evidence } from '../case.js';
export declare function weighTestReports(subject: Case): Evidence | undefined;

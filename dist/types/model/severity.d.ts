import { type Finding, type Severity } from './finding.js';
export declare function severityRank(severity: Severity): number;
export declare function worstFirst<T extends Finding>(findings: readonly T[]): T[];
export declare function countSeverity(findings: readonly Finding[], severity: Severity): number;

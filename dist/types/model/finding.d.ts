export declare const SEVERITIES: readonly ["CRITICAL", "WARNING", "INFO"];
export type Severity = (typeof SEVERITIES)[number];
/** `description`, `fix` and `evidence` are plain text, in which backticks mark code. Renderers do the escaping. */
export interface Finding {
    rule: string;
    /** `path:line` where there is one; else a path, or a part such as `description`. */
    location: string;
    severity: Severity;
    category: string;
    description: string;
    fix: string;
    source: string;
    evidence?: string;
    /** On another reviewer's finding: the kind of change that it calls for. */
    route?: 'design' | 'implementation';
}
export declare const CATEGORIES: readonly ["security", "reliability", "design", "breaking-change", "dependency", "quality", "testing", "consistency"];
export type Category = (typeof CATEGORIES)[number];
export declare function severityRank(severity: Severity): number;
export declare function worstFirst<T extends Finding>(findings: readonly T[]): T[];
export declare function countSeverity(findings: readonly Finding[], severity: Severity): number;
export declare function locate(path: string, line?: number): string;
export declare function splitLocation(location: string): {
    path: string;
    line?: number;
};

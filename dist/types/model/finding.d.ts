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

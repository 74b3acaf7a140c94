import * as z from 'zod';
/** The `rule` of each finding on a pull request that is not a requirement's. */
export declare const RULES: string[];
export declare const severitySection: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodType<"critical" | "warning" | "info" | "off", unknown, z.core.$ZodTypeInternals<"critical" | "warning" | "info" | "off", unknown>>>>;
export type Levels = z.output<typeof severitySection>;
type Listed = string | {
    id: string;
};
interface NamesIds {
    severity: Levels;
    requirements: Listed[];
    overrides: Listed[];
    archetypes: Record<string, {
        requirements: Listed[];
    }>;
    lenses: Record<string, {
        requirements: Listed[];
    }>;
    shell: {
        patterns: {
            id: string;
        }[];
    };
}
/** A level for a misspelt id would quietly do nothing. */
export declare function refuseUnknownIds(config: NamesIds, context: z.RefinementCtx): void;
export {};

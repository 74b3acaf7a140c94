import * as z from 'zod';
export type KeyPath = PropertyKey[];
export interface Mistake {
    path: KeyPath;
    message: string;
}
type JsonSchema = z.core.JSONSchema.JSONSchema;
export declare function configJsonSchema(): JsonSchema;
export declare function explainIssues(issues: z.core.$ZodIssue[]): Mistake[];
export {};

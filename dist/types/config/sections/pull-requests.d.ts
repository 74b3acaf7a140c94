import * as z from 'zod';
export declare const pullRequestsSection: z.ZodPrefault<z.ZodObject<{
    'skip-authors': z.ZodDefault<z.ZodArray<z.ZodString>>;
    'dependency-bots': z.ZodDefault<z.ZodArray<z.ZodString>>;
    'required-reviewers': z.ZodDefault<z.ZodArray<z.ZodString>>;
    labels: z.ZodDefault<z.ZodBoolean>;
    comment: z.ZodDefault<z.ZodBoolean>;
    status: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>>;
export declare const pathsSection: z.ZodPrefault<z.ZodObject<{
    tests: z.ZodDefault<z.ZodArray<z.ZodString>>;
    docs: z.ZodDefault<z.ZodArray<z.ZodString>>;
    generated: z.ZodDefault<z.ZodArray<z.ZodString>>;
    source: z.ZodDefault<z.ZodArray<z.ZodString>>;
}, z.core.$strict>>;
export declare const checksSection: z.ZodPrefault<z.ZodObject<{
    tests: z.ZodOptional<z.ZodArray<z.ZodString>>;
    security: z.ZodOptional<z.ZodArray<z.ZodString>>;
    'hand-over': z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strict>>;

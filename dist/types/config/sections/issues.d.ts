import * as z from 'zod';
export declare const issuesSection: z.ZodPrefault<z.ZodObject<{
    threshold: z.ZodDefault<z.ZodInt>;
    comment: z.ZodDefault<z.ZodBoolean>;
    labels: z.ZodDefault<z.ZodBoolean>;
    'label-names': z.ZodPrefault<z.ZodObject<{
        ready: z.ZodDefault<z.ZodString>;
        'needs-refinement': z.ZodDefault<z.ZodString>;
        'needs-info': z.ZodDefault<z.ZodString>;
    }, z.core.$strict>>;
    'score-questions': z.ZodDefault<z.ZodBoolean>;
    'skip-authors': z.ZodDefault<z.ZodArray<z.ZodString>>;
    'skip-labels': z.ZodDefault<z.ZodArray<z.ZodString>>;
}, z.core.$strict>>;

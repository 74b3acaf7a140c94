import * as z from 'zod';
export declare const issuesSection: z.ZodPrefault<z.ZodPipe<z.ZodObject<{
    threshold: z.ZodOptional<z.ZodInt>;
    'bug-threshold': z.ZodOptional<z.ZodInt>;
    quiet: z.ZodDefault<z.ZodBoolean>;
    'reproduction-hosts': z.ZodDefault<z.ZodArray<z.ZodString>>;
    'oldest-version': z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>;
    comment: z.ZodDefault<z.ZodBoolean>;
    labels: z.ZodDefault<z.ZodBoolean>;
    'suggest-labels': z.ZodDefault<z.ZodArray<z.ZodString>>;
    'label-names': z.ZodPrefault<z.ZodObject<{
        ready: z.ZodDefault<z.ZodString>;
        'needs-refinement': z.ZodDefault<z.ZodString>;
        'needs-info': z.ZodDefault<z.ZodString>;
    }, z.core.$strict>>;
    'score-questions': z.ZodDefault<z.ZodBoolean>;
    'skip-authors': z.ZodDefault<z.ZodArray<z.ZodString>>;
    'skip-labels': z.ZodDefault<z.ZodArray<z.ZodString>>;
}, z.core.$strict>, z.ZodTransform<{
    'bug-threshold': number | undefined;
    quiet: boolean;
    'reproduction-hosts': string[];
    comment: boolean;
    labels: boolean;
    'suggest-labels': string[];
    'label-names': {
        ready: string;
        'needs-refinement': string;
        'needs-info': string;
    };
    'score-questions': boolean;
    'skip-authors': string[];
    'skip-labels': string[];
    'oldest-version'?: string | number | undefined;
    threshold: number;
}, {
    quiet: boolean;
    'reproduction-hosts': string[];
    comment: boolean;
    labels: boolean;
    'suggest-labels': string[];
    'label-names': {
        ready: string;
        'needs-refinement': string;
        'needs-info': string;
    };
    'score-questions': boolean;
    'skip-authors': string[];
    'skip-labels': string[];
    threshold?: number | undefined;
    'bug-threshold'?: number | undefined;
    'oldest-version'?: string | number | undefined;
}>>>;
export declare const rubricSection: z.ZodPrefault<z.ZodObject<{
    weights: z.ZodPrefault<z.ZodObject<{
        [x: string]: z.ZodDefault<z.ZodInt>;
    }, z.core.$strict>>;
    headings: z.ZodPrefault<z.ZodObject<{
        [x: string]: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>>;
}, z.core.$strict>>;
export declare const researchSection: z.ZodPrefault<z.ZodObject<{
    duplicates: z.ZodDefault<z.ZodBoolean>;
    'related-code': z.ZodDefault<z.ZodBoolean>;
    rivals: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>>;

import * as z from 'zod';
export declare const rubricSection: z.ZodPrefault<z.ZodObject<{
    weights: z.ZodPrefault<z.ZodObject<{
        [x: string]: z.ZodDefault<z.ZodInt>;
    }, z.core.$strict>>;
    headings: z.ZodPrefault<z.ZodObject<{
        [x: string]: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>>;
}, z.core.$strict>>;

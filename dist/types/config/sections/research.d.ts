import * as z from 'zod';
export declare const researchSection: z.ZodPrefault<z.ZodObject<{
    duplicates: z.ZodDefault<z.ZodBoolean>;
    'related-code': z.ZodDefault<z.ZodBoolean>;
    rivals: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>>;

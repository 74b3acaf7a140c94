import * as z from 'zod';
export declare const reportsSection: z.ZodPrefault<z.ZodObject<{
    threshold: z.ZodDefault<z.ZodInt>;
    'group-by': z.ZodDefault<z.ZodType<"error" | "tool", unknown, z.core.$ZodTypeInternals<"error" | "tool", unknown>>>;
    who: z.ZodDefault<z.ZodType<"anyone" | "collaborators", unknown, z.core.$ZodTypeInternals<"anyone" | "collaborators", unknown>>>;
    'allow-bots': z.ZodDefault<z.ZodArray<z.ZodString>>;
}, z.core.$strict>>;

import * as z from 'zod';
/** A day. Node's timers cannot wait much longer than three weeks. */
export declare const MAX_TIMEOUT_SECONDS = 86400;
export declare const proveSection: z.ZodPrefault<z.ZodObject<{
    command: z.ZodOptional<z.ZodString>;
    reports: z.ZodDefault<z.ZodPreprocess<z.ZodArray<z.ZodString>, unknown>>;
    timeout: z.ZodDefault<z.ZodNumber>;
    budget: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>>;

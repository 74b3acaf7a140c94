import * as z from 'zod';
/** An enum that takes any letter case. */
export declare function choice<const T extends readonly [string, ...string[]]>(values: T): z.ZodType<T[number]>;
export declare const glob: z.ZodString;
export declare const regex: z.ZodString;
export declare const text: z.ZodString;
export declare const labelName: z.ZodString;
export declare const identifier: z.ZodPreprocess<z.ZodString, unknown>;

import * as z from 'zod';
export declare const SHELL_RULES: readonly ["untrusted-expression", "download-to-shell", "eval", "error-handling", "pipefail", "gh-unknown-command", "gh-no-token"];
export declare const shellSection: z.ZodPrefault<z.ZodObject<{
    enabled: z.ZodDefault<z.ZodBoolean>;
    shellcheck: z.ZodDefault<z.ZodBoolean>;
    ignore: z.ZodDefault<z.ZodArray<z.ZodString>>;
    rules: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodType<"critical" | "warning" | "info" | "off", unknown, z.core.$ZodTypeInternals<"critical" | "warning" | "info" | "off", unknown>>>>;
    patterns: z.ZodDefault<z.ZodArray<z.ZodObject<{
        id: z.ZodDefault<z.ZodPreprocess<z.ZodString, unknown>>;
        pattern: z.ZodString;
        message: z.ZodOptional<z.ZodString>;
        fix: z.ZodOptional<z.ZodString>;
        severity: z.ZodDefault<z.ZodType<"critical" | "warning" | "info", unknown, z.core.$ZodTypeInternals<"critical" | "warning" | "info", unknown>>>;
        category: z.ZodDefault<z.ZodType<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown, z.core.$ZodTypeInternals<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown>>>;
    }, z.core.$strict>>>;
}, z.core.$strict>>;

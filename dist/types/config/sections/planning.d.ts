import * as z from 'zod';
/** Every flow has these, and they can be reached from any stage. */
export declare const SIDE_STAGES: string[];
declare const gate: z.ZodObject<{
    score: z.ZodOptional<z.ZodInt>;
    sections: z.ZodDefault<z.ZodArray<z.ZodString>>;
    'no-blockers': z.ZodDefault<z.ZodBoolean>;
    'sub-issues-closed': z.ZodDefault<z.ZodBoolean>;
    approval: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>;
declare const flow: z.ZodObject<{
    labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
    stages: z.ZodDefault<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
    gates: z.ZodDefault<z.ZodRecord<z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
        score: z.ZodOptional<z.ZodInt>;
        sections: z.ZodDefault<z.ZodArray<z.ZodString>>;
        'no-blockers': z.ZodDefault<z.ZodBoolean>;
        'sub-issues-closed': z.ZodDefault<z.ZodBoolean>;
        approval: z.ZodDefault<z.ZodBoolean>;
    }, z.core.$strict>>>;
}, z.core.$strict>;
export type Flow = z.output<typeof flow>;
export type StageGate = z.output<typeof gate>;
export declare const planningSection: z.ZodPrefault<z.ZodObject<{
    dependencies: z.ZodDefault<z.ZodBoolean>;
    flows: z.ZodDefault<z.ZodRecord<z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
        labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
        stages: z.ZodDefault<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
        gates: z.ZodDefault<z.ZodRecord<z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
            score: z.ZodOptional<z.ZodInt>;
            sections: z.ZodDefault<z.ZodArray<z.ZodString>>;
            'no-blockers': z.ZodDefault<z.ZodBoolean>;
            'sub-issues-closed': z.ZodDefault<z.ZodBoolean>;
            approval: z.ZodDefault<z.ZodBoolean>;
        }, z.core.$strict>>>;
    }, z.core.$strict>>>;
    completion: z.ZodDefault<z.ZodBoolean>;
    changelog: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>>;
export {};

import * as z from 'zod';
import type { Flow } from '../config/sections/planning.js';
import type { GateContext } from '../github/context.js';
import type { Repository } from '../github/repository.js';
import type { Comment, NumberedIssue } from '../model/issue.js';
import { type StageFacts } from './rules/flow.js';
/** What planning reads of a live issue. */
export interface PlannedThread {
    issue: NumberedIssue;
    comments: Comment[];
    memory?: {
        wasBlocked: boolean;
    };
}
/** Proofgate's replies to `/advance` and `/approve` are the record of both. */
declare const stageReply: z.ZodObject<{
    v: z.ZodLiteral<1>;
    to: z.ZodNumber;
    approved: z.ZodOptional<z.ZodString>;
    moved: z.ZodOptional<z.ZodObject<{
        from: z.ZodString;
        to: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;
export type StageReply = z.output<typeof stageReply>;
export declare const replyMarker: (commentId: number | string) => string;
export declare function stageReplies(repo: Repository, { comments }: PlannedThread): Promise<StageReply[]>;
/** Looks up only what the gates up to `stage` ask about. */
export declare function loadStageFacts({ repo }: GateContext, thread: PlannedThread, flow: Flow, stage: string, score: number): Promise<StageFacts>;
export {};

import type { Config } from '../../config/schema.js';
import { type Flow, type StageGate } from '../../config/sections/planning.js';
import { type Document } from '../../markdown/document.js';
import { type IssueName } from '../../model/issue.js';
export interface StageFacts {
    score: number;
    document: Document;
    openBlockers: IssueName[];
    openSubIssues: IssueName[];
    /** The stages that someone has approved. */
    approved: string[];
}
export declare const statusLabel: (stage: string) => string;
export declare function flowFor(labels: string[], config: Config): Flow | undefined;
/** Of every flow, since a change of labels can move an issue from one to another. */
export declare function statusLabels(config: Config): string[];
/** The furthest stage that a label names; `undefined` where none does. */
export declare function stageOf(labels: string[], { stages }: Flow): string | undefined;
export declare function stageInAnyFlow(labels: string[], config: Config): string | undefined;
/** The gates of a stage and of all before it, so that none can be jumped. */
export declare function gatesUpTo(stage: string, { stages, gates }: Flow): [string, StageGate][];
/** One sentence for each thing that keeps an issue out of a stage. */
export declare function unmetGates(stage: string, flow: Flow, facts: StageFacts): string[];
/** The stage that an approval given now is for: one that was jumped, else the next that needs one. */
export declare function stageToApprove(current: string, { stages, gates }: Flow, approved: string[]): string | undefined;

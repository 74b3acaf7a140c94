import type { GateContext } from '../github/context.js';
import type { PlannedThread } from './stage-facts.js';
/** Flags an issue that is closed as completed with work left, and takes the flag back once that is no longer so. */
export declare function checkCompletion(context: GateContext, { issue, comments }: PlannedThread, justClosed: boolean): Promise<void>;

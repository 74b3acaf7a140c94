import type { JsonObject } from '../../../model/api-shapes.js';
import type { Activity, ToolCall } from '../events.js';
import type { CallOutcome } from '../tool-output.js';
import type { Turns } from './turns.js';

/** What stands for an id in a transcript that was cleaned for publishing. */
export const REPLACED_ID = 'REDACTED';

/** What a transcript says about its session, filled in as it is read. */
export interface TranscriptFacts {
  id?: string;
  version?: string;
  cwd?: string;
  /** The whole transcript is a subagent's. */
  isSubagent?: boolean;
  /** ISO time of the last activity, where the records have no `timestamp`. */
  at?: string;
}

/** Reads the records of one transcript in order, and so may keep state. */
export interface TranscriptFormat {
  readonly agent: string;
  readonly facts: TranscriptFacts;
  /** Only where the format keeps turns that were rewound. */
  readonly turns?: Turns;
  /** `undefined` for a record that is not of this format. */
  read(record: JsonObject): Activity[] | undefined;
  /** What was still open at the end of the file. */
  finish(): Activity[];
}

/**
 * Holds back the agent's latest message until it is clear whether it ended the turn or only came before another call.
 */
export class PendingMessage {
  private message: string | undefined;

  say(message: string): Activity[] {
    const before = this.goOn();
    this.message = message;
    return before;
  }

  goOn(): Activity[] {
    return this.release('remark');
  }

  endTurn(): Activity[] {
    return this.release('turn-end');
  }

  private release(kind: 'remark' | 'turn-end'): Activity[] {
    const { message } = this;
    this.message = undefined;
    return message ? [{ kind, message }] : [];
  }
}

/** Follows the commands that outlast their call, and gives each once it has ended. */
export class SlowCommands {
  private readonly running = new Map<string, ToolCall>();

  /** `asksAbout` is set where the call only fetches more output of an earlier command. */
  settle(call: ToolCall, { runningAs, ...outcome }: CallOutcome, asksAbout?: unknown): ToolCall[] {
    const started = asksAbout === undefined ? call : this.running.get(String(asksAbout));
    if (!started) return [];
    this.running.delete(String(asksAbout));
    const field = outcome.error === undefined ? 'output' : 'error';
    const text = (started.output ?? '') + (outcome[field] ?? '');
    const result = { ...started, unknownExit: undefined, ...outcome, output: undefined, [field]: text };
    if (!runningAs) return [result];
    this.running.set(runningAs, result);
    return [];
  }
}

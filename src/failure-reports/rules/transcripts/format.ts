import type { JsonObject } from '../../../model/api-shapes.js';
import type { Activity } from '../events.js';

/** What a transcript says about its session, filled in as it is read. */
export interface TranscriptFacts {
  id?: string;
  version?: string;
  cwd?: string;
}

/** Reads the records of one transcript in order, and so may keep state. */
export interface TranscriptFormat {
  readonly agent: string;
  readonly facts: TranscriptFacts;
  /** `undefined` for a record that is not of this format. */
  read(record: JsonObject): Activity[] | undefined;
  /** What was still open at the end of the file. */
  finish(): Activity[];
}

/** Holds an agent's latest words until it is clear whether they ended a turn or only led to the next call. */
export class LastWords {
  private message: string | undefined;

  say(message: string | undefined): void {
    this.message = message;
  }

  endTurn(): Activity[] {
    const { message } = this;
    this.message = undefined;
    return message === undefined ? [] : [{ kind: 'turn-end', message }];
  }
}

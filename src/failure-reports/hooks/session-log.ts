import { appendFileSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { PRIVATE_FILE, PRIVATE_FOLDER, stateFolder } from '../delivery/state.js';
import type { AgentEvent } from '../rules/events.js';

export const SESSION_FORMAT = 1;
/** Past this, a session's further events are left to its transcript. */
const MAX_BYTES = 5_000_000;

/** One line of a session's file. */
export interface SessionRecord {
  agent?: string;
  version?: string;
  events?: AgentEvent[];
  /** Its path, with `~` for the home folder, where the agent will not name it again when the session ends. */
  transcript?: string;
  /** The session's first `through` events have been judged, and gave these reports. */
  settled?: { through: number; fingerprints: string[] };
}

export interface SessionAddress {
  clone: string;
  /** `nameFor` its id. */
  session: string;
}

export const sessionFile = ({ clone, session }: SessionAddress): string =>
  stateFolder('sessions', clone, `${session}.jsonl`);

/** One appending write, so parallel hooks need no lock. It opens a new line, in case a full disk tore the last one. */
export function appendRecord(address: SessionAddress, record: SessionRecord): void {
  const file = sessionFile(address);
  mkdirSync(dirname(file), PRIVATE_FOLDER);
  if (record.events?.length && (statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_BYTES) return;
  appendFileSync(file, `\n${JSON.stringify({ v: SESSION_FORMAT, at: Date.now(), ...record })}`, PRIVATE_FILE);
}

import { readFile } from 'node:fs/promises';
import { stateFolder } from '../delivery/state.js';
import type { Session } from '../rules/events.js';
import { parseObject } from '../rules/tool-output.js';
import { EVENTS_KEPT_MS, namesIn } from './memory.js';
import { SESSION_FORMAT, type SessionAddress, type SessionRecord, sessionFile } from './session-log.js';

export interface RecordedSession extends Session {
  address: SessionAddress;
  /** Its path, with `~` for the home folder. */
  transcript?: string;
  startedAt: number;
  activeAt: number;
  /** How many of its events have been judged. */
  settledThrough: number;
  /** The fingerprints of the reports that it has given. */
  reported: string[];
}

async function addressesOf(clone: string): Promise<SessionAddress[]> {
  const names = await namesIn(stateFolder('sessions', clone));
  return names
    .filter((name) => name.endsWith('.jsonl'))
    .map((name) => ({ clone, session: name.slice(0, -'.jsonl'.length) }));
}

async function readSession(address: SessionAddress): Promise<RecordedSession | undefined> {
  const text = await readFile(sessionFile(address), 'utf8').catch(() => '');
  const records = text
    .split('\n')
    .map(parseObject)
    .filter(({ v }) => v === SESSION_FORMAT) as unknown as (SessionRecord & { at: number })[];
  const active = records.filter(({ settled }) => !settled);
  const [first, last] = [active[0], active.at(-1)];
  if (!first || !last) return undefined;
  return {
    address,
    agent: first.agent ?? 'an agent',
    version: active.find(({ version }) => version)?.version,
    platform: `${process.platform} ${process.arch}`,
    at: new Date(last.at).toISOString(),
    events: active.flatMap(({ events = [], at }) =>
      events.map((event) => ({ ...event, at: new Date(at).toISOString() })),
    ),
    transcript: active.findLast(({ transcript }) => transcript)?.transcript,
    startedAt: first.at,
    activeAt: last.at,
    settledThrough: records.findLast(({ settled }) => settled)?.settled?.through ?? 0,
    reported: [...new Set(records.flatMap(({ settled }) => settled?.fingerprints ?? []))],
  };
}

/** A clone's sessions of the last 48 hours, oldest first. Torn lines and those of another format are skipped. */
export async function readSessions(clone: string): Promise<RecordedSession[]> {
  const sessions: RecordedSession[] = [];
  for (const address of await addressesOf(clone)) {
    const session = await readSession(address);
    if (session && session.activeAt > Date.now() - EVENTS_KEPT_MS) sessions.push(session);
  }
  return sessions.sort((a, b) => a.activeAt - b.activeAt);
}

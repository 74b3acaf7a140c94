import { type JsonObject, stringOr } from '../../../model/api-shapes.js';
import { type Activity, type AgentEvent, isUniqueId, type Session } from '../events.js';
import { observe } from '../observe.js';
import { ClaudeTranscript } from './claude.js';
import { CodexExec } from './codex-exec.js';
import { CodexRollout } from './codex-rollout.js';
import { CopilotEvents } from './copilot.js';
import { REPLACED_ID, type TranscriptFormat } from './format.js';
import { GeminiChat } from './gemini.js';
import { OpenCodeExport } from './opencode.js';
import { readRecords } from './records.js';
import type { Turn } from './turns.js';

/** Gemini comes before Claude Code, which would take its `user` records too. */
const FORMATS = [GeminiChat, ClaudeTranscript, CodexRollout, CodexExec, CopilotEvents, OpenCodeExport];

/** A file with no known record among this many is no transcript. */
const RECORDS_TRIED = 1000;
const MAX_DISTINCT_EVENTS = 10_000;

/**
 * Saves memory in a long session. Equal events share their strings, and each is copied so that the large output it was
 * sliced from can be freed.
 */
function compactor(): (event: AgentEvent) => AgentEvent[] {
  const failures = new Map<string, AgentEvent>();
  const others = new Map<string, AgentEvent>();
  return (event) => {
    const known = event.kind === 'failure' ? failures : others;
    const text = JSON.stringify({ ...event, id: undefined });
    const isFull = known.size >= MAX_DISTINCT_EVENTS;
    if (isFull && event.kind === 'failure' && !known.has(text)) return [];
    const shared: AgentEvent = known.get(text) ?? JSON.parse(text);
    if (!isFull) known.set(text, shared);
    return [event.kind === 'failure' && shared.kind === 'failure' ? { ...shared, id: event.id } : shared];
  };
}

/** A forked session starts with copies of its parent's records, which keep their ids and their times. */
function callOf(activity: Activity, record: JsonObject): string | undefined {
  const id = activity.kind === 'call' ? (activity.id ?? '') : '';
  if (isUniqueId(id)) return id;
  return /\d/.test(stringOr(record.uuid) ?? '') && record.timestamp
    ? `${record.uuid} ${record.timestamp} ${id}`
    : undefined;
}

function isoTime(text = ''): string | undefined {
  const time = new Date(text);
  return Number.isNaN(time.getTime()) ? undefined : time.toISOString();
}

/** The session in a transcript, whose format is told by its content; `undefined` if no record is of a known one. */
export async function readTranscript(
  lines: AsyncIterable<string> | Iterable<string>,
  home?: string,
): Promise<Session | undefined> {
  const formats: TranscriptFormat[] = FORMATS.map((Format) => new Format());
  const events: AgentEvent[] = [];
  const turnOfEvent: (Turn | undefined)[] = [];
  const compact = compactor();
  const damagedLines: number[] = [];
  let found: TranscriptFormat | undefined;
  let at: string | undefined;
  const keep = (activities: Activity[], record: JsonObject, turn?: Turn): void => {
    for (const activity of activities) {
      for (const event of observe(activity, { home, project: found?.facts.cwd }).flatMap(compact)) {
        const isCall = event.kind === 'failure' || event.kind === 'success';
        events.push(isCall ? { ...event, at: isoTime(at), call: callOf(activity, record) } : event);
        turnOfEvent.push(turn);
      }
    }
  };
  let tried = 0;
  for await (const { line, record } of readRecords(lines)) {
    if (!found && ++tried > RECORDS_TRIED) return undefined;
    if (!record) {
      damagedLines.push(line);
      continue;
    }
    for (const format of formats) {
      // Reading a prompt yields the last message of the turn before it, so that turn is noted first.
      const turn = format.turns?.current;
      const activities = format.read(record);
      if (!activities) continue;
      found = format;
      at = stringOr(record.timestamp) ?? format.facts.at ?? at;
      keep(activities, record, turn);
      break;
    }
  }
  if (!found) return undefined;
  keep(found.finish(), {}, found.turns?.current);
  const standing = found.turns?.standing();
  const isRewound = (turn?: Turn): boolean => turn !== undefined && standing?.has(turn) === false;
  const { id, version, isSubagent } = found.facts;
  return {
    agent: found.agent,
    id: id === REPLACED_ID ? undefined : id,
    version,
    isSubagent,
    at: isoTime(at),
    events: events.filter((_, index) => !isRewound(turnOfEvent[index])),
    rewound: events.filter((_, index) => isRewound(turnOfEvent[index])),
    damagedLines,
  };
}

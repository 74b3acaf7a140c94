import { stringOr } from '../../../model/api-shapes.js';
import type { Activity, AgentEvent, Session } from '../events.js';
import { observe } from '../observe.js';
import { ClaudeTranscript } from './claude.js';
import { CodexExec } from './codex-exec.js';
import { CodexRollout } from './codex-rollout.js';
import { CopilotEvents } from './copilot.js';
import { REPLACED_ID, type TranscriptFormat } from './format.js';
import { GeminiChat } from './gemini.js';
import { OpenCodeExport } from './opencode.js';
import { readRecords } from './records.js';

/** Gemini comes before Claude Code, which would take its `user` records too. */
const FORMATS = [GeminiChat, ClaudeTranscript, CodexRollout, CodexExec, CopilotEvents, OpenCodeExport];

/** A file with no known record among this many is no transcript. */
const RECORDS_TRIED = 1000;
const MAX_DISTINCT_EVENTS = 10_000;

/** Keeps a long session small. Equal events share their text, and a copy lets go of the output that it was cut from. */
function compactor(): (event: AgentEvent) => AgentEvent[] {
  const known = new Map<string, AgentEvent>();
  return (event) => {
    const text = JSON.stringify({ ...event, id: undefined });
    const isFull = known.size >= MAX_DISTINCT_EVENTS;
    if (isFull && event.kind === 'failure' && !known.has(text)) return [];
    const shared: AgentEvent = known.get(text) ?? JSON.parse(text);
    if (!isFull) known.set(text, shared);
    return [event.kind === 'failure' && shared.kind === 'failure' ? { ...shared, id: event.id } : shared];
  };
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
  const compact = compactor();
  const damagedLines: number[] = [];
  const keep = (activities: Activity[], { facts }: TranscriptFormat): void => {
    for (const activity of activities) events.push(...observe(activity, { home, project: facts.cwd }).flatMap(compact));
  };
  let found: TranscriptFormat | undefined;
  let at: string | undefined;
  let tried = 0;
  for await (const { line, record } of readRecords(lines)) {
    if (!found && ++tried > RECORDS_TRIED) return undefined;
    if (!record) {
      damagedLines.push(line);
      continue;
    }
    for (const format of formats) {
      const activities = format.read(record);
      if (!activities) continue;
      found = format;
      at = stringOr(record.timestamp) ?? format.facts.at ?? at;
      keep(activities, format);
      break;
    }
  }
  if (!found) return undefined;
  keep(found.finish(), found);
  const { id, version, isSubagent } = found.facts;
  return {
    agent: found.agent,
    id: id === REPLACED_ID ? undefined : id,
    version,
    isSubagent,
    at: isoTime(at),
    events,
    damagedLines,
  };
}

import { stringOr } from '../../../model/api-shapes.js';
import type { Activity, AgentEvent, Session } from '../events.js';
import { observe } from '../observe.js';
import { ClaudeTranscript } from './claude.js';
import { CodexExec } from './codex-exec.js';
import { CodexRollout } from './codex-rollout.js';
import { CopilotEvents } from './copilot.js';
import type { TranscriptFormat } from './format.js';
import { GeminiChat } from './gemini.js';
import { OpenCodeExport } from './opencode.js';
import { readRecords } from './records.js';

/** Gemini comes before Claude Code, which would take its `user` records too. */
const FORMATS = [GeminiChat, ClaudeTranscript, CodexRollout, CodexExec, CopilotEvents, OpenCodeExport];

/** The session in a transcript, whose format is told by its content; `undefined` if no record is of a known one. */
export async function readTranscript(
  lines: AsyncIterable<string> | Iterable<string>,
  home?: string,
): Promise<Session | undefined> {
  const formats: TranscriptFormat[] = FORMATS.map((Format) => new Format());
  const events: AgentEvent[] = [];
  const damagedLines: number[] = [];
  const keep = (activities: Activity[], { facts }: TranscriptFormat): void => {
    for (const activity of activities) events.push(...observe(activity, { home, project: facts.cwd }));
  };
  let found: TranscriptFormat | undefined;
  let at: string | undefined;
  for await (const { line, record } of readRecords(lines)) {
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
  return { agent: found.agent, id: found.facts.id, version: found.facts.version, at, events, damagedLines };
}

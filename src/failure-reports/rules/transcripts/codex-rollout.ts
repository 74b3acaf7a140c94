import { type JsonObject, objectOr, stringOr } from '../../../model/api-shapes.js';
import { TaskBoard } from '../detection/tasks.js';
import type { Activity, ToolCall } from '../events.js';
import { AGENT_NAMES } from '../hook-payload.js';
import { codexOutcome, parseObject, textOf } from '../tool-output.js';
import { LastWords, type TranscriptFacts, type TranscriptFormat } from './format.js';

const TYPES = new Set(['session_meta', 'response_item', 'event_msg', 'turn_context']);

/** The files that Codex keeps under `~/.codex/sessions`. */
export class CodexRollout implements TranscriptFormat {
  readonly agent = AGENT_NAMES.codex;
  readonly facts: TranscriptFacts = {};
  private readonly open = new Map<string, ToolCall>();
  private readonly tasks = new TaskBoard();
  private readonly words = new LastWords();

  read(record: JsonObject): Activity[] | undefined {
    if (!TYPES.has(String(record.type))) return undefined;
    const payload = objectOr(record.payload);
    if (record.type === 'session_meta') {
      this.facts.id ??= stringOr(payload.id);
      this.facts.version ??= stringOr(payload.cli_version);
      this.facts.cwd ??= stringOr(payload.cwd);
    }
    return record.type === 'response_item' ? this.readItem(payload) : [];
  }

  finish(): Activity[] {
    return this.words.endTurn();
  }

  private readItem(item: JsonObject): Activity[] {
    const type = String(item.type);
    const id = String(item.call_id);
    if (type === 'message') {
      if (item.role !== 'assistant') return this.words.endTurn();
      this.words.say(textOf(item.content));
    } else if (type.endsWith('_call')) {
      const tool = stringOr(item.name) ?? type.replace(/_call$/, '');
      this.open.set(id, { kind: 'call', id, tool, input: parseObject(item.arguments ?? item.action) });
      this.words.say(undefined);
    } else if (type.endsWith('_call_output')) {
      const call = this.open.get(id);
      this.open.delete(id);
      if (call?.tool === 'update_plan') return this.tasks.list(call.input.plan);
      if (call) return [{ ...call, ...codexOutcome(item.output) }];
    }
    return [];
  }
}

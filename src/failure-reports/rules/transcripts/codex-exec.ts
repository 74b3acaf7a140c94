import { type JsonObject, numberOr, objectOr, stringOr } from '../../../model/api-shapes.js';
import type { Activity, ToolCall } from '../events.js';
import { AGENT_NAMES } from '../hook-payload.js';
import { TaskBoard } from '../task-lists.js';
import { exitedWith, textOf } from '../tool-output.js';
import { PendingMessage, type TranscriptFacts, type TranscriptFormat } from './format.js';

/** Codex shows the shell that it wraps each command in. */
const WRAPPED = /^\S*sh -l?c (?:(["'])([\s\S]*)\1|(\S+))$/;

function toCall(item: JsonObject): ToolCall | undefined {
  const failed = item.status === 'failed';
  if (item.type === 'command_execution' && item.status !== 'declined') {
    const [, , quoted, bare] = WRAPPED.exec(textOf(item.command)) ?? [];
    const outcome = exitedWith(numberOr(item.exit_code) ?? Number(failed), textOf(item.aggregated_output));
    return { kind: 'call', tool: 'shell', input: { command: quoted ?? bare ?? item.command }, ...outcome };
  }
  if (item.type === 'mcp_tool_call') {
    const error = failed || item.error ? textOf(item.error ?? objectOr(item.result).content) : undefined;
    return { kind: 'call', tool: `mcp__${textOf(item.server)}__${textOf(item.tool)}`, input: {}, error };
  }
  return item.type === 'file_change' && !failed ? { kind: 'call', tool: 'apply_patch', input: {} } : undefined;
}

/** The output of `codex exec --json`. */
export class CodexExec implements TranscriptFormat {
  readonly agent = AGENT_NAMES.codex;
  readonly facts: TranscriptFacts = {};
  private readonly tasks = new TaskBoard();
  private readonly words = new PendingMessage();

  read(record: JsonObject): Activity[] | undefined {
    const type = stringOr(record.type) ?? '';
    if (!/^(?:thread|turn|item)\./.test(type)) return undefined;
    this.facts.id ??= stringOr(record.thread_id);
    if (type.startsWith('turn.')) return this.words.endTurn();
    const item = objectOr(record.item);
    if (item.type === 'todo_list') return this.tasks.list(item.items);
    if (type !== 'item.completed') return [];
    if (item.type === 'agent_message') return this.words.say(textOf(item.text));
    const call = toCall(item);
    return call ? [...this.words.goOn(), call] : [];
  }

  finish(): Activity[] {
    return this.words.endTurn();
  }
}

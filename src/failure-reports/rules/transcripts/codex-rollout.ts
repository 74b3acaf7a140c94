import { type JsonObject, numberOr, objectOr, stringOr } from '../../../model/api-shapes.js';
import type { Activity, ToolCall } from '../events.js';
import { AGENT_NAMES } from '../hook-payload.js';
import { TaskBoard } from '../task-lists.js';
import { codexOutcome, exitedWith, parseObject, textOf } from '../tool-output.js';
import { CodexScripts } from './codex-scripts.js';
import { PendingMessage, SlowCommands, type TranscriptFacts, type TranscriptFormat } from './format.js';
import { Turns } from './turns.js';

const TYPES = new Set(['session_meta', 'response_item', 'event_msg', 'turn_context']);

/** The files that Codex keeps under `~/.codex/sessions`. */
export class CodexRollout implements TranscriptFormat {
  readonly agent = AGENT_NAMES.codex;
  readonly facts: TranscriptFacts = {};
  readonly turns = new Turns();
  private readonly open = new Map<string, ToolCall>();
  private readonly ended = new Set<string>();
  private readonly slow = new SlowCommands();
  private readonly scripts = new CodexScripts();
  /** Some versions record each command and edit as an item, so that their scripts need not be read. */
  private recordsItems = false;
  private readonly tasks = new TaskBoard();
  private readonly words = new PendingMessage();

  read(record: JsonObject): Activity[] | undefined {
    if (!TYPES.has(String(record.type))) return undefined;
    const payload = objectOr(record.payload);
    if (record.type === 'session_meta') {
      this.facts.id ??= stringOr(payload.id);
      this.facts.version ??= stringOr(payload.cli_version);
      this.facts.cwd ??= stringOr(payload.cwd);
    }
    if (record.type === 'response_item') return this.readItem(payload);
    if (payload.type === 'thread_rolled_back') this.turns.undo(numberOr(payload.num_turns) ?? 0);
    if (payload.type === 'task_complete' || payload.type === 'thread_rolled_back') return this.words.endTurn();
    return payload.type === 'item_completed' ? this.readCompleted(objectOr(payload.item)) : [];
  }

  finish(): Activity[] {
    return this.words.endTurn();
  }

  /** The exact record of what a script of the `exec` tool did. Other calls have both this and an output. */
  private readCompleted(item: JsonObject): Activity[] {
    const id = String(item.id);
    this.recordsItems ||= item.type !== 'Plan';
    if (this.ended.has(id) || item.status === 'declined') return [];
    if (item.type === 'FileChange' && item.status !== 'failed') {
      return [{ kind: 'call', tool: 'apply_patch', input: { paths: Object.keys(objectOr(item.changes)) } }];
    }
    // With -1, Codex has killed a command that was still running, so there is no result.
    if (item.type !== 'CommandExecution' || item.exit_code === -1) return [];
    this.ended.add(id);
    const outcome = exitedWith(numberOr(item.exit_code) ?? 0, textOf(item.aggregated_output));
    return [{ kind: 'call', id, tool: 'shell', input: { command: item.command }, ...outcome }];
  }

  private readItem(item: JsonObject): Activity[] {
    const type = String(item.type);
    const id = String(item.call_id);
    // Codex's own notes to the model are in tags.
    if (item.role === 'user' && !textOf(item.content).startsWith('<')) this.turns.start();
    if (type === 'message')
      return item.role === 'assistant' ? this.words.say(textOf(item.content)) : this.words.endTurn();
    if (type.endsWith('_call_output')) return this.close(id, item.output);
    if (!type.endsWith('_call')) return [];
    const tool = stringOr(item.name) ?? type.replace(/_call$/, '');
    const input = item.input === undefined ? parseObject(item.arguments ?? item.action) : { patch: item.input };
    this.ended.delete(id);
    this.open.set(id, { kind: 'call', id, tool, input });
    return this.words.goOn();
  }

  private close(id: string, output: unknown): Activity[] {
    const call = this.open.get(id);
    if (!call) return [];
    this.open.delete(id);
    if (call.tool === 'exec' || call.tool === 'wait') return this.recordsItems ? [] : this.scripts.close(call, output);
    if (call.tool === 'update_plan') return this.tasks.list(call.input.plan);
    // The command runs on, and this is none of its output.
    if (textOf(output).startsWith('write_stdin failed')) return [];
    const asksAbout = call.tool === 'write_stdin' ? call.input.session_id : undefined;
    const [result] = this.slow.settle(call, codexOutcome(output), asksAbout);
    if (!result?.id || this.ended.has(result.id)) return [];
    this.ended.add(result.id);
    return [result];
  }
}

import { type JsonObject, objectOr, stringOr } from '../../../model/api-shapes.js';
import { TaskBoard } from '../detection/tasks.js';
import type { Activity, ToolCall } from '../events.js';
import { AGENT_NAMES } from '../hook-payload.js';
import { textOf } from '../tool-output.js';
import { LastWords, type TranscriptFacts, type TranscriptFormat } from './format.js';

const TYPES = new Set(['user', 'assistant', 'progress', 'system', 'result', 'summary', 'file-history-snapshot']);

/** Claude Code's own transcripts, and the SDK messages that claude-code-action saves. */
export class ClaudeTranscript implements TranscriptFormat {
  readonly agent = AGENT_NAMES.claude;
  readonly facts: TranscriptFacts = {};
  private readonly open = new Map<string, ToolCall>();
  private readonly tasks = new TaskBoard();
  private readonly words = new LastWords();

  read(record: JsonObject): Activity[] | undefined {
    if (!TYPES.has(String(record.type))) return undefined;
    this.facts.id ??= stringOr(record.sessionId ?? record.session_id);
    this.facts.version ??= stringOr(record.version ?? record.claude_code_version);
    this.facts.cwd ??= stringOr(record.cwd);
    if (record.type === 'result') {
      if (typeof record.result === 'string' || record.is_error)
        this.words.say(record.is_error ? '' : textOf(record.result));
      return this.words.endTurn();
    }
    const line = record.type === 'progress' ? objectOr(objectOr(record.data).message) : record;
    const isSubagent = line !== record || record.isSidechain === true || Boolean(record.parent_tool_use_id);
    const { content } = objectOr(line.message);
    const blocks = Array.isArray(content) ? content.map(objectOr) : [{ type: 'text', text: content }];
    return blocks.flatMap((block) => {
      if (block.type === 'tool_result') return this.close(block, line);
      if (block.type === 'tool_use') {
        const id = String(block.id);
        this.open.set(id, { kind: 'call', id, tool: textOf(block.name), input: objectOr(block.input) });
        if (!isSubagent) this.words.say(undefined);
      } else if (block.type === 'text' && !isSubagent) {
        if (line.type === 'user') return this.words.endTurn();
        if (line.type === 'assistant') this.words.say(textOf(block.text));
      }
      return [];
    });
  }

  finish(): Activity[] {
    return this.words.endTurn();
  }

  private close(result: JsonObject, line: JsonObject): Activity[] {
    const id = String(result.tool_use_id);
    const call = this.open.get(id);
    if (!call) return [];
    this.open.delete(id);
    if (result.is_error === true) return [{ ...call, error: textOf(result.content) }];
    if (call.tool === 'TodoWrite') return this.tasks.list(call.input.todos);
    if (call.tool === 'TaskUpdate') return this.tasks.update(call.input);
    if (call.tool === 'TaskCreate') {
      const { task } = objectOr(line.toolUseResult ?? line.tool_use_result);
      this.tasks.create(stringOr(objectOr(task).id) ?? /#(\d+)/.exec(textOf(result.content))?.[1], call.input);
    }
    return [call];
  }
}

import { type JsonObject, objectOr, stringOr } from '../../../model/api-shapes.js';
import { anyWordingExactly, wording } from '../../../text/wordings.js';
import { hookThatCouldNotStart } from '../calls/failed-hooks.js';
import type { Activity, ToolCall } from '../events.js';
import { AGENT_NAMES } from '../hook-payload.js';
import { TaskBoard } from '../task-lists.js';
import { textOf } from '../tool-output.js';
import { BackgroundCommands } from './claude-background.js';
import { PendingMessage, type TranscriptFacts, type TranscriptFormat } from './format.js';
import { Turns } from './turns.js';

const TYPES = new Set([
  'user',
  'assistant',
  'progress',
  'system',
  'result',
  'summary',
  'attachment',
  'queue-operation',
  'file-history-snapshot',
]);
/** A hook that blocks on purpose is listed among the errors too, without these words. */
const HOOK_FAILED = anyWordingExactly(
  {
    pattern: /^Failed (?:with non-blocking status code|to run)/,
    example: 'Failed with non-blocking status code: no config',
  },
  { pattern: /^(?:Hook )?JSON (?:output )?validation failed/, example: 'JSON validation failed' },
);
/** The model that a prompt hook asked gave no verdict. */
const PROMPT_FAILED = wording(/^JSON validation failed/, 'JSON validation failed');

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function failedStopHooks({ hookInfos, hookErrors }: JsonObject): Activity[] {
  const hooks = listOf(hookInfos).map(objectOr);
  const commands = hooks.filter(({ promptText }) => !promptText).map(({ command }) => textOf(command));
  return listOf(hookErrors)
    .map(textOf)
    .flatMap((error): Activity | Activity[] => {
      const failure = { kind: 'hook-failure', event: 'Stop', commands, error } as const;
      if (!HOOK_FAILED.test(error)) return hookThatCouldNotStart(error) ?? [];
      const isPrompt = PROMPT_FAILED.test(error) && commands.length < hooks.length;
      return isPrompt ? { ...failure, commands: [], isPrompt } : failure;
    });
}

function failedHook({ type, hookEvent, command, stderr }: JsonObject): Activity[] {
  // A Stop hook's failure is in the summary as well.
  if (type !== 'hook_non_blocking_error' || hookEvent === 'Stop') return [];
  return [{ kind: 'hook-failure', event: textOf(hookEvent), commands: [textOf(command)], error: textOf(stderr) }];
}

/** Claude Code also writes tools' results and its own notes as the user's messages. */
function isPrompt({ type, message, isMeta, isCompactSummary }: JsonObject): boolean {
  if (type !== 'user' || isMeta || isCompactSummary) return false;
  return !listOf(objectOr(message).content).some((block) => objectOr(block).type === 'tool_result');
}

/** Claude Code's own transcripts, and the SDK messages that claude-code-action saves. */
export class ClaudeTranscript implements TranscriptFormat {
  readonly agent = AGENT_NAMES.claude;
  readonly facts: TranscriptFacts = {};
  readonly turns = new Turns();
  private hasParents = false;
  private readonly open = new Map<string, ToolCall>();
  private readonly background = new BackgroundCommands();
  private readonly tasks = new TaskBoard();
  private readonly words = new PendingMessage();

  read(record: JsonObject): Activity[] | undefined {
    if (!TYPES.has(String(record.type))) return undefined;
    this.facts.id ??= stringOr(record.sessionId ?? record.session_id);
    this.facts.version ??= stringOr(record.version ?? record.claude_code_version);
    this.facts.cwd ??= stringOr(record.cwd);
    if ('isSidechain' in record) this.facts.isSubagent ??= record.isSidechain === true;
    if (!record.isSidechain) this.followTurns(record);
    switch (record.type) {
      case 'result':
        if (typeof record.result === 'string' || record.is_error)
          this.words.say(record.is_error ? '' : textOf(record.result));
        return this.words.endTurn();
      case 'system':
        return failedStopHooks(record);
      case 'queue-operation':
        return this.background.notice(textOf(record.content));
      case 'attachment': {
        const attachment = objectOr(record.attachment);
        return [...failedHook(attachment), ...this.background.notice(textOf(attachment.prompt))];
      }
      default:
        return this.readMessage(record);
    }
  }

  finish(): Activity[] {
    return this.words.endTurn();
  }

  /** Each record names the one before it. After a rewind, the next prompt names an earlier one, or none. */
  private followTurns(record: JsonObject): void {
    const { uuid, parentUuid } = record;
    if (typeof uuid !== 'string') return;
    if (isPrompt(record)) {
      if (typeof parentUuid === 'string') this.turns.returnTo(parentUuid);
      else if (parentUuid === null && this.hasParents) this.turns.undoAll();
      this.turns.start();
    }
    this.hasParents ||= typeof parentUuid === 'string';
    this.turns.add(uuid);
  }

  private readMessage(record: JsonObject): Activity[] {
    const line = record.type === 'progress' ? objectOr(objectOr(record.data).message) : record;
    const isSubagent = line !== record || record.isSidechain === true || Boolean(record.parent_tool_use_id);
    const { content } = objectOr(line.message);
    const blocks = Array.isArray(content) ? content.map(objectOr) : [{ type: 'text', text: content }];
    return blocks.flatMap((block): Activity[] => {
      if (block.type === 'tool_result') return this.close(block, line);
      if (block.type === 'tool_use') {
        const id = String(block.id);
        this.open.set(id, { kind: 'call', id, tool: textOf(block.name), input: objectOr(block.input) });
        return isSubagent ? [] : this.words.goOn();
      }
      if (block.type !== 'text') return [];
      const text = textOf(block.text);
      if (line.type === 'assistant') return isSubagent ? [{ kind: 'remark', message: text }] : this.words.say(text);
      return isSubagent ? [] : [...this.words.endTurn(), ...this.background.notice(text)];
    });
  }

  private close(result: JsonObject, line: JsonObject): Activity[] {
    const id = String(result.tool_use_id);
    const call = this.open.get(id);
    if (!call) return [];
    this.open.delete(id);
    const text = textOf(result.content);
    if (result.is_error === true) return [{ ...call, error: text }];
    if (call.tool === 'TodoWrite') return this.tasks.list(call.input.todos);
    if (call.tool === 'TaskUpdate') return this.tasks.update(call.input);
    const details = objectOr(line.toolUseResult ?? line.tool_use_result);
    if (call.tool === 'TaskCreate') {
      this.tasks.create(stringOr(objectOr(details.task).id) ?? /#(\d+)/.exec(text)?.[1], call.input);
    }
    return this.background.settle({ ...call, output: text }, stringOr(details.backgroundTaskId));
  }
}

import { type JsonObject, objectOr, stringOr } from '../../../model/api-shapes.js';
import type { Activity, ToolCall } from '../events.js';
import { AGENT_NAMES } from '../hook-payload.js';
import { copilotOutcome, textOf } from '../tool-output.js';
import { PendingMessage, SlowCommands, type TranscriptFacts, type TranscriptFormat } from './format.js';

const TYPE = /^(?:session|user|assistant|tool|hook)\.\w+$/;

/** The `events.jsonl` that Copilot CLI keeps for each session under `~/.copilot/session-state`. */
export class CopilotEvents implements TranscriptFormat {
  readonly agent = AGENT_NAMES.copilot;
  readonly facts: TranscriptFacts = {};
  private readonly open = new Map<string, ToolCall>();
  private readonly slow = new SlowCommands();
  private readonly words = new PendingMessage();

  read(record: JsonObject): Activity[] | undefined {
    if (!TYPE.test(stringOr(record.type) ?? '')) return undefined;
    const data = objectOr(record.data);
    const id = textOf(data.toolCallId);
    switch (record.type) {
      case 'session.start':
        this.facts.id ??= stringOr(data.sessionId);
        this.facts.version ??= stringOr(data.copilotVersion);
        this.facts.cwd ??= stringOr(objectOr(data.context).gitRoot ?? objectOr(data.context).cwd);
        return [];
      case 'user.message':
        return this.words.endTurn();
      case 'assistant.message':
        return data.parentToolCallId ? [] : this.words.say(textOf(data.content));
      case 'tool.execution_start': {
        const input = typeof data.arguments === 'string' ? { patch: data.arguments } : objectOr(data.arguments);
        // Copilot's way to end a turn when it works unattended.
        if (data.toolName === 'task_complete') return this.words.say(textOf(input.summary));
        this.open.set(id, { kind: 'call', id, tool: textOf(data.toolName), input });
        return this.words.goOn();
      }
      case 'tool.execution_complete':
        return this.close(id, data);
      case 'hook.end':
        return data.success === false
          ? [{ kind: 'hook-failure', event: textOf(data.hookType), commands: [], error: textOf(data.error) }]
          : [];
      default:
        return [];
    }
  }

  finish(): Activity[] {
    return this.words.endTurn();
  }

  private close(id: string, { success, result, error }: JsonObject): Activity[] {
    const call = this.open.get(id);
    if (!call) return [];
    this.open.delete(id);
    const asksAbout = /^(?:read|write)_(?:bash|powershell)$/.test(call.tool) ? call.input.shellId : undefined;
    if (success !== false) return this.slow.settle(call, copilotOutcome(objectOr(result).content), asksAbout);
    const wasRefused = /^(?:rejected|denied)$/.test(textOf(objectOr(error).code));
    return wasRefused || asksAbout !== undefined ? [] : [{ ...call, error: textOf(error) }];
  }
}

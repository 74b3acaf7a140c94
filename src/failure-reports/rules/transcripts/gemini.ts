import { type JsonObject, objectOr, stringOr } from '../../../model/api-shapes.js';
import type { Activity } from '../events.js';
import { AGENT_NAMES } from '../hook-payload.js';
import { TaskBoard } from '../task-lists.js';
import { geminiOutcome, textOf } from '../tool-output.js';
import { PendingMessage, type TranscriptFacts, type TranscriptFormat } from './format.js';
import { Turns } from './turns.js';

/** The chats that Gemini CLI keeps under `~/.gemini/tmp`, as one document or as JSON Lines. */
export class GeminiChat implements TranscriptFormat {
  readonly agent = AGENT_NAMES.gemini;
  readonly facts: TranscriptFacts = {};
  readonly turns = new Turns();
  /** In JSON Lines, a message is written again each time that it grows. */
  private readonly seen = new Set<unknown>();
  private readonly tasks = new TaskBoard();
  private readonly words = new PendingMessage();

  read(record: JsonObject): Activity[] | undefined {
    if ('projectHash' in record) {
      this.facts.id ??= stringOr(record.sessionId);
      return [];
    }
    if (typeof record.$rewindTo === 'string') {
      this.turns.undoFrom(record.$rewindTo);
      return this.words.endTurn();
    }
    if (record.type === 'user' && 'content' in record) return this.isNew(record) ? this.startTurn(record) : [];
    if (record.type !== 'gemini') return undefined;
    const text = textOf(record.content);
    const calls = Array.isArray(record.toolCalls) ? record.toolCalls.map(objectOr) : [];
    return [
      ...(text && this.isNew(record) ? this.words.say(text) : []),
      ...calls.flatMap((call) => (call.result && this.isNew(call) ? [...this.words.goOn(), ...this.close(call)] : [])),
    ];
  }

  finish(): Activity[] {
    return this.words.endTurn();
  }

  private startTurn({ id }: JsonObject): Activity[] {
    this.turns.start();
    this.turns.add(String(id));
    return this.words.endTurn();
  }

  private isNew({ id }: JsonObject): boolean {
    if (this.seen.has(id)) return false;
    if (id !== undefined) this.seen.add(id);
    return true;
  }

  private close({ id, name, args, result, status }: JsonObject): Activity[] {
    const input = objectOr(args);
    if (name === 'write_todos') return this.tasks.list(input.todos);
    const { functionResponse } = objectOr(Array.isArray(result) ? result[0] : result);
    const { output, error } = objectOr(objectOr(functionResponse).response);
    const { runningAs, ...outcome } = geminiOutcome(output, error);
    if (runningAs || status === 'cancelled') return [];
    return [{ kind: 'call', id: stringOr(id), tool: textOf(name), input, ...outcome }];
  }
}

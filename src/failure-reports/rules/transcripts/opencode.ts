import { isObject, type JsonObject, numberOr, objectOr, stringOr } from '../../../model/api-shapes.js';
import type { Activity } from '../events.js';
import { TaskBoard } from '../task-lists.js';
import { exitedWith, textOf } from '../tool-output.js';
import { PendingMessage, REPLACED_ID, type TranscriptFacts, type TranscriptFormat } from './format.js';

/** The document that `opencode export` prints. */
export class OpenCodeExport implements TranscriptFormat {
  readonly agent = 'OpenCode';
  readonly facts: TranscriptFacts = {};
  private readonly tasks = new TaskBoard();
  private readonly words = new PendingMessage();

  read({ info, parts, messages }: JsonObject): Activity[] | undefined {
    if (!isObject(info) || !Array.isArray(parts ?? messages)) return undefined;
    const created = new Date(numberOr(objectOr(info.time).created) ?? Number.NaN);
    if (!Number.isNaN(created.getTime())) this.facts.at = created.toISOString();
    if (!Array.isArray(parts)) {
      this.facts.id ??= [info.parentID, info.id].map(stringOr).find((id) => id && id !== REPLACED_ID);
      this.facts.isSubagent = info.parentID !== undefined;
      this.facts.version ??= stringOr(info.version);
      this.facts.cwd ??= stringOr(info.directory);
      return [];
    }
    if (info.role === 'user') return this.words.endTurn();
    return parts.map(objectOr).flatMap((part) => {
      if (part.type === 'text') return this.words.say(textOf(part.text));
      return part.type === 'tool' ? [...this.words.goOn(), ...this.close(part)] : [];
    });
  }

  finish(): Activity[] {
    return this.words.endTurn();
  }

  private close(part: JsonObject): Activity[] {
    const { status, input, output, error, metadata } = objectOr(part.state);
    const call = { kind: 'call', id: stringOr(part.callID), tool: textOf(part.tool), input: objectOr(input) } as const;
    if (status === 'error') return [{ ...call, error: textOf(error) }];
    if (status !== 'completed') return [];
    if (call.tool === 'todowrite') return this.tasks.list(call.input.todos);
    return [{ ...call, ...exitedWith(numberOr(objectOr(metadata).exit) ?? 0, textOf(output)) }];
  }
}

import { type JsonObject, objectOr, stringOr } from '../../model/api-shapes.js';
import type { Activity } from './events.js';

/** The finished entries of a to-do list, in the shape of any agent. */
export function finishedTasks(list: unknown): string[] {
  return (Array.isArray(list) ? list : [])
    .map(objectOr)
    .filter((task) => task.status === 'completed' || task.completed === true)
    .flatMap((task) => stringOr(task.content ?? task.step ?? task.text ?? task.description) ?? []);
}

/** Follows an agent's tasks through a transcript. A list is sent whole each time, so only what is newly done counts. */
export class TaskBoard {
  private done = new Set<string>();
  private readonly created = new Map<string, JsonObject>();

  list(tasks: unknown): Activity[] {
    const before = this.done;
    this.done = new Set(finishedTasks(tasks));
    return [...this.done].filter((subject) => !before.has(subject)).map((subject) => ({ kind: 'task-done', subject }));
  }

  create(id: string | undefined, input: JsonObject): void {
    this.created.set(id ?? String(this.created.size + 1), input);
  }

  update(input: JsonObject): Activity[] {
    const id = String(input.taskId);
    const task = { ...this.created.get(id), ...input };
    this.created.set(id, task);
    const subject = stringOr(task.subject) ?? `Task ${id}`;
    return input.status === 'completed'
      ? [{ kind: 'task-done', subject, description: stringOr(task.description) }]
      : [];
  }
}

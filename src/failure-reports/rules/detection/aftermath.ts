import type { AgentEvent, Failure } from '../events.js';
import { doesProjectWork } from './commands.js';

/** How many events after a failure a remark may still be about it. */
const REMARK_REACH = 12;

export interface Aftermath {
  edited: boolean;
  /** Where the same program or check passes later: whether an edit comes before that. */
  passed?: 'as-it-was' | 'after-edit';
  /** Another program did some work before anything was edited. */
  wentOn: boolean;
  calledPreExisting: boolean;
}

/** What followed each failure. */
export function aftermaths(events: AgentEvent[]): Map<Failure, Aftermath> {
  const found = new Map<Failure, Aftermath>();
  const nextPass = new Map<string | undefined, number>();
  let nextEdit = Number.POSITIVE_INFINITY;
  let nextWork = Number.POSITIVE_INFINITY;
  let nextRemark = Number.POSITIVE_INFINITY;
  for (const [at, event] of [...events.entries()].reverse()) {
    if (event.kind === 'edit') nextEdit = at;
    else if (event.kind === 'pre-existing') nextRemark = at;
    else if (event.kind === 'success') {
      for (const name of [event.program, ...event.checks]) nextPass.set(name, at);
      if (doesProjectWork(event.program)) nextWork = at;
    } else if (event.kind === 'failure') {
      const pass = nextPass.get(event.program) ?? nextPass.get(event.check);
      found.set(event, {
        edited: Number.isFinite(nextEdit),
        passed: pass === undefined ? undefined : nextEdit < pass ? 'after-edit' : 'as-it-was',
        wentOn: nextWork < nextEdit,
        calledPreExisting: nextRemark - at <= REMARK_REACH,
      });
      // A remark is about the last failure before it.
      if (!event.hook) nextRemark = Number.POSITIVE_INFINITY;
    }
  }
  return found;
}

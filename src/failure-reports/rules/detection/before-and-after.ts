import { doesProjectWork } from '../calls/commands.js';
import type { AgentEvent, Clue, Failure } from '../events.js';

// What the agent did before a failure and after it. That tells its unfinished work from a fault in the repository.

/** A file's name up to its first dot, without what marks a test: `cart` for `cart.test.ts` and `test_cart.py`. */
const stemOf = (file: string): string => file.toLowerCase().replace(/^test_|(?:_test|_spec|test)?\..*$/g, '');

/** The files and folders that the agent has edited so far in a session. */
export class EditedFiles {
  private readonly files = new Set<string>();
  private readonly stems = new Set<string>();
  private readonly folders = new Set<string>();

  /** A subagent's transcript does not show what its parent had edited, so there the work has begun already. */
  constructor(public begun: boolean) {}

  add(files: string[] = [], leftovers: string[] = []): void {
    this.begun = true;
    for (const file of files) {
      this.files.add(file);
      this.stems.add(stemOf(file));
    }
    for (const key of leftovers) this.folders.add(key);
  }

  wrote = (file = ''): boolean => this.files.has(file);

  /** Whether the error is about a file that the agent edited, or its test, or a folder such as `dist/` that it edited in. */
  explains = ({ file, key }: Clue): boolean =>
    this.folders.has(key) || (file !== undefined && this.stems.has(stemOf(file)));
}

/** How many events after a failure a remark may still be about it. */
const REMARK_REACH = 12;

export interface Aftermath {
  edited: boolean;
  /** Set if the same program or check passes later. It says whether an edit came first. */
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

import type { Config } from '../config/schema.js';
import { InputError } from '../model/errors.js';
import type { FailureReport } from '../model/failure-report.js';
import { deliver, destinationOf, type Sender, toQueued } from './delivery/deliver.js';
import type { Delivered } from './delivery/outcome.js';
import { nameFor } from './delivery/state.js';
import type { History } from './history.js';
import { forgetOldSessions, recall, remember } from './hooks/memory.js';
import { judgeSessions } from './judge-sessions.js';

export interface HistoryOptions {
  dryRun?: boolean;
  /** The starts of the fingerprints of the reports that are wanted. All are, when absent. */
  only?: string[];
}

function chosen<T extends { report: FailureReport }>(all: T[], ids: string[] | undefined): T[] {
  const has = (id: string) => (each: T) => each.report.fingerprint.startsWith(id.toLowerCase());
  const unknown = ids?.find((id) => !id || all.filter(has(id)).length !== 1);
  if (unknown !== undefined) throw new InputError(`"${unknown}" is not the id of one report. --dry-run lists the ids.`);
  return ids ? all.filter((each) => ids.some((id) => has(id)(each))) : all;
}

/** A folder is judged by itself. One transcript is judged as a hook would, with the sessions that are remembered. */
export async function fileHistory(
  { isFolder, sessions }: History,
  config: Config,
  sender: Sender,
  { dryRun, only }: HistoryOptions = {},
): Promise<Delivered[]> {
  const { repo: origin } = await destinationOf(sender.clone);
  const otherRepo = sender.repo === origin ? undefined : sender.repo;
  const store = otherRepo ? nameFor(otherRepo) : sender.clone.key;
  const single = isFolder ? undefined : sessions[0];
  const earlier = single ? (await recall(store)).filter(({ name }) => name !== single.name) : [];
  const root = otherRepo && origin ? undefined : sender.clone.root;
  const judged = chosen(await judgeSessions([...earlier, ...sessions], { config, root, only: single?.name }), only);
  if (dryRun) return judged.map(({ report }) => ({ report }));
  // Without a state folder, each transcript is judged on its own.
  if (single)
    await remember(store, single)
      .then(forgetOldSessions)
      .catch(() => {});
  const entries = judged.map(({ report, latest }) => {
    const entry = toQueued(report, (single ?? latest).name, sender);
    // An old history must not reopen what has been fixed since.
    return single || !latest.at ? entry : { ...entry, seenAt: latest.at };
  });
  return deliver(entries, sender);
}

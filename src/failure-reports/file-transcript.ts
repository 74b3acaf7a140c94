import type { Config } from '../config/schema.js';
import { deliver, repositoryOf, type Sender, toQueued } from './delivery/deliver.js';
import type { Delivered } from './delivery/outcome.js';
import { nameFor } from './delivery/state.js';
import { appendRecord } from './hooks/session-log.js';
import { clearOldSessions, readSessions, toolingOutside } from './hooks/sessions.js';
import { loadTranscript, reportsFromSession } from './report-transcript.js';
import { brokenTooling } from './rules/detection/detect.js';
import type { Session } from './rules/events.js';
import { fingerprintOf } from './rules/fingerprint.js';

/** A transcript without an id is known by its content. */
const nameOf = (session: Session): string => nameFor(session.id ?? fingerprintOf(JSON.stringify(session.events)));
const storeOf = ({ repo, clone }: Sender, origin: string | undefined): string =>
  repo && repo !== origin ? nameFor(repo) : clone.key;

/** As a hook would for the same session, so that broken tooling adds up over several transcripts. */
export async function fileTranscript(
  path: string,
  config: Config,
  sender: Sender,
  dryRun = false,
): Promise<Delivered[]> {
  const session = await loadTranscript(path);
  const address = { clone: storeOf(sender, await repositoryOf(sender.clone)), session: nameOf(session) };
  const sessions = await readSessions(address.clone);
  const reports = await reportsFromSession(session, config, toolingOutside(address.session, sessions));
  if (dryRun) return reports.map((report) => ({ report }));
  const events = brokenTooling(session.events);
  if (events.length > 0 && !sessions.some((other) => other.address.session === address.session)) {
    try {
      await clearOldSessions();
      appendRecord(address, { agent: session.agent, events });
      appendRecord(address, { settled: { through: events.length, fingerprints: [] } });
    } catch {
      // Without a state folder, each transcript is judged on its own.
    }
  }
  return deliver(
    reports.map((report) => toQueued(report, address.session, sender)),
    sender,
  );
}

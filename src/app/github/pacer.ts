import { setTimeout as sleep } from 'node:timers/promises';
import { inTurn } from '../../concurrency/in-turn.js';
import type { Database } from '../../store/engine.js';
import { endWriteTurn, pausedInstallations, pauseInstallation, takeWriteTurn } from '../../store/installations.js';

/** GitHub asked the installation to wait. It has no `status`, so no caller takes it for GitHub's answer. */
export class Paused extends Error {
  override name = 'Paused';

  constructor(readonly until: Date) {
    super('The installation is waiting for GitHub, or for its rate limit.');
  }
}

/** Spaces each installation's writes, and keeps its pauses. Both go through the database, so all processes obey. */
export class Pacer {
  private readonly pausedUntil = new Map<number, number>();

  constructor(
    private readonly db: Database,
    private readonly intervalMs: number,
  ) {}

  paused(): number[] {
    for (const [id, until] of this.pausedUntil) if (until <= Date.now()) this.pausedUntil.delete(id);
    return [...this.pausedUntil.keys()];
  }

  assertNotPaused(installationId: number): void {
    const until = this.pausedUntil.get(installationId) ?? 0;
    if (until > Date.now()) throw new Paused(new Date(until));
  }

  async pause(installationId: number, ms: number): Promise<void> {
    this.note(installationId, ms);
    await pauseInstallation(this.db, installationId, ms);
  }

  /** Learns of the pauses that other processes, or this one before a restart, began. */
  async refresh(): Promise<void> {
    for (const { id, remainingMs } of await pausedInstallations(this.db)) this.note(id, remainingMs);
  }

  /** Runs a write in its installation's next turn. */
  async inTurn<T>(installationId: number, write: () => Promise<T>): Promise<T> {
    if (this.intervalMs === 0) return write();
    return inTurn(`write ${installationId}`, () => this.waitAndWrite(installationId, write));
  }

  private note(installationId: number, ms: number): void {
    this.pausedUntil.set(installationId, Math.max(Date.now() + ms, this.pausedUntil.get(installationId) ?? 0));
  }

  private async waitAndWrite<T>(installationId: number, write: () => Promise<T>): Promise<T> {
    for (;;) {
      this.assertNotPaused(installationId);
      const wait = await takeWriteTurn(this.db, installationId, this.intervalMs);
      if (wait === 0) break;
      await sleep(wait);
    }
    try {
      return await write();
    } finally {
      // The turn was already booked when it was taken, so a failure here must not hide the write's outcome.
      await endWriteTurn(this.db, installationId, this.intervalMs).catch(() => {});
    }
  }
}

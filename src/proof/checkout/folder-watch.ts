import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import { decodePath, encodePath } from '../../git/path-bytes.js';
import { unlessGone } from './file-state.js';

/** Linux queues 16,384 events, and Node does not tell when it dropped some. */
const MAX_EVENTS = 10_000;

/** Collects the paths that are touched in some folders. Only Linux reports them promptly enough. */
export class FolderWatch {
  isBroken = process.platform !== 'linux';
  private watchers: FSWatcher[] = [];
  private touched = new Set<string>();
  private events = 0;

  constructor(private readonly root: string) {}

  /** Replaces the folders that are watched. They are given from the root. */
  cover(folders: Iterable<string>): void {
    this.close();
    try {
      for (const folder of folders) unlessGone(() => this.add(folder));
    } catch {
      // The system has no more watches to give.
      this.giveUp();
    }
  }

  /** What was touched since the last call, or `undefined` if that is not known. */
  take(): string[] | undefined {
    const touched = this.isBroken || this.events > MAX_EVENTS ? undefined : [...this.touched];
    this.touched = new Set();
    this.events = 0;
    return touched;
  }

  close(): void {
    for (const watcher of this.watchers) watcher.close();
    this.watchers = [];
  }

  private add(folder: string): void {
    const watcher = watch(encodePath(join(this.root, folder)), { persistent: false, encoding: 'buffer' }, (_, name) => {
      if (++this.events <= MAX_EVENTS) this.touched.add(name ? join(folder, decodePath(name)) : folder);
    });
    this.watchers.push(watcher.on('error', () => this.giveUp()));
  }

  private giveUp(): void {
    this.isBroken = true;
    this.close();
  }
}

import type { FailureReport } from '../../model/failure-report.js';

/** What filing a report did on GitHub. */
export interface Filing {
  /**
   * `declined`: the issue is closed or locked in a way that asks for silence. `stopped`: the failure has stopped, and
   * nothing was written. `told-stopped`: its issue got a comment that says so.
   */
  outcome: 'created' | 'recurred' | 'counted-before' | 'declined' | 'stopped' | 'told-stopped' | 'dry-run';
  number?: number;
  url?: string;
  /** How often the failure has been seen. */
  count?: number;
}

/** Where a report from a developer's machine ended up. */
export type Delivery =
  | { via: 'app' }
  /** The failure has stopped, and no delivery is set up by which its issue could be told. */
  | { via: 'none' }
  | ({ via: 'github' } & Filing)
  | {
      /** `nowhere`: the queue could not be written either. */
      via: 'queue' | 'nowhere';
      problem: string;
      /** A delivery was set up, and failed. */
      failed: boolean;
      /** A prefilled `issues/new` page. */
      link?: string;
    };

export interface Delivered {
  report: FailureReport;
  /** Absent in a dry run. */
  delivery?: Delivery;
  /** In the dry run of a manual report: what would make it better. */
  advice?: string[];
}

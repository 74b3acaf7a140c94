/** Long work reports to this, and the entry point decides how to show it. */
export interface ProgressBar {
  advance(): void;
  stop(): void;
}

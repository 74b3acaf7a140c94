/** One run, asked of a warm process. */
export interface WarmRequest {
  /** What the runner's own command line would be. */
  argv: string[];
  /** The absolute paths of the files that were swapped since the last request. */
  swapped: string[];
}

/** Without an exit code, the process cannot serve this project, and the runner must be started anew each time. */
export interface WarmReply {
  exitCode?: number;
}

export type Serve = (request: WarmRequest) => Promise<WarmReply>;

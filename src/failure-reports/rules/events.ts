/** What a hook payload or a transcript says, before redaction. It is never stored. */
export type Activity =
  | ToolCall
  | FailedHook
  | { kind: 'task-done'; subject: string; description?: string }
  /** A remark is what the agent says between two calls. */
  | { kind: 'remark'; message: string }
  | { kind: 'turn-end'; message: string };

/** One of the agent's own hooks failed. The agent may not say which of several it was. */
export interface FailedHook {
  kind: 'hook-failure';
  event: string;
  commands: string[];
  /** It runs no command, but asks a model. */
  isPrompt?: boolean;
  error: string;
}

export interface ToolCall {
  kind: 'call';
  id?: string;
  tool: string;
  input: Record<string, unknown>;
  /** Absent unless the agent was told that the call failed. */
  error?: string;
  /** What a call printed that has no `error`. */
  output?: string;
  exitCode?: number;
  /** The agent gives no exit code, so only the output can tell whether it failed. */
  unknownExit?: boolean;
}

/**
 * What a known linter, compiler or test runner checks. `all` is a wrapper such as `make check`. `other` is a command
 * that runs a check along the way, as `cargo run` or a commit hook does. Its success proves nothing.
 */
export type CheckCommand = 'test' | 'build' | 'lint' | 'all' | 'other';

/** Something that a call needs is absent. */
export type Breakage = 'cannot-start' | 'unknown-skill' | 'server-down';

/** A line of a failure's output that is specific enough to be known again in another session. */
export interface Clue {
  /** Equal for the same cause. */
  key: string;
  line: string;
  /** The name of the file that it complains of. */
  file?: string;
  /**
   * A compiler's or linter's finding; a failed test; a package or setting that is absent; or any
   * complaint about a folder of generated or leftover files.
   */
  kind?: 'diagnostic' | 'test' | 'absent' | 'leftovers';
  /** For a failed test, the key of its message, where the output shows one. */
  reason?: string;
}

/** When an event came, and from which record. */
export interface EventStamp {
  /** ISO time. */
  at?: string;
  /** Equal in every copy of the call, such as a forked session holds, and in no other call. */
  call?: string;
}

/** A shorter id, such as `call_1`, is unique in one session only. */
export const isUniqueId = (id = ''): boolean => id.length >= 20;

export interface Failure extends EventStamp {
  kind: 'failure';
  id?: string;
  /** As the agent names it. */
  tool: string;
  /** The program that a shell command ran, such as `npm test`; else the tool. */
  program: string;
  command?: string;
  error: string;
  /** The most informative line of the error. Absent if the error says nothing specific. */
  headline?: string;
  exitCode?: number;
  /** Equal for the same failure, whoever met it. */
  signature: string;
  check?: CheckCommand;
  breakage?: Breakage;
  /** The program or skill that is absent. */
  missing?: string;
  /** The best first. Absent in events that the first release stored. */
  clues?: Clue[];
  /** The test runner's own count of failures, such as "Tests: 3 failed, 38 passed". */
  summary?: string;
  /** How many tests passed beside those. */
  passedCount?: number;
  /** The test runner counted no failure, so something else in the command failed. */
  testsPassed?: boolean;
  /** The agent's event, such as `Stop`, where it was a hook that failed. */
  hook?: string;
}

/** A task marked done, or the message that ends a turn. */
export interface Completion {
  kind: 'task-done' | 'turn-end';
  /** The task's subject, or the sentence that claims success. */
  claim?: string;
  /** What the claim says has passed. Absent where it only says that the work is done. */
  about?: 'test' | 'build';
  /** The kind of tests, such as `unit`, where the claim is only about those. */
  part?: string;
  /** It tells of a failure, or says that one is intended. */
  excused?: boolean;
}

export interface Success extends EventStamp {
  kind: 'success';
  program: string;
  checks: CheckCommand[];
  /** Absent if it ran only utilities, and in events that earlier releases stored. */
  command?: string;
  /** A test runner's own summary said that all tests passed. */
  testsPassed?: boolean;
  /** The keys of the error lines that passing tests printed. */
  harmless?: string[];
}

/** Redacted and bounded: the only form in which an agent's activity is kept. */
export type AgentEvent =
  | Failure
  | Completion
  /**
   * `files` are names without their folders. `leftovers` are the generated folders, such as `dist/`, that hold any of
   * them.
   */
  | { kind: 'edit'; files?: string[]; leftovers?: string[] }
  | Success
  /** The agent says that a failure was there before its work. */
  | { kind: 'pre-existing' }
  /** The agent speaks of a failed run in another way. */
  | { kind: 'admission' };

export interface SessionOrigin {
  agent: string;
  version?: string;
  /** ISO time of the last activity. */
  at?: string;
  platform?: string;
}

export interface Session extends SessionOrigin {
  id?: string;
  events: AgentEvent[];
  /** Those of the turns that the user took back. They are not among `events`. */
  rewound?: AgentEvent[];
  isSubagent?: boolean;
  /** The lines of its transcript that are not valid JSON. */
  damagedLines?: number[];
}

import { phrases } from './phrases.js';

/** A failed call, as far as its cause can be read from it. */
export interface Symptom {
  tool: string;
  /** Both are empty for a tool that is no shell. */
  command: string;
  programs: string[];
  /** The one to blame. */
  program: string;
  error: string;
  exitCode?: number;
  /** The program that a command could not start, or the skill that was asked for in vain. */
  missing?: string;
}

/** Somebody or something said no, or stopped the call. */
const STOPPED = phrases(
  /^(?:The user (?:doesn't want|declined|rejected|denied)|User (?:rejected|denied|cancel))/,
  /^(?:\[Request interrupted|Interrupted by user|Cancell?ed\b|AbortError|The operation was aborted)/,
  /^(?:Permission (?:to use|for this)|Claude requested permissions|Tool permission)/,
  /^(?:Sibling tool call errored|Streaming fallback)/,
  /^(?:(?:Pre|Post)ToolUse:|Hook \w+:|Blocked\b)/,
  /^Tool (?:use|call|execution) (?:was )?(?:rejected|cancel|denied|interrupted|aborted)/,
  /^(?:execution error: )?(?:failed in )?sandbox/,
  /(?:rejected|aborted|cancell?ed|denied) (?:the command|by (?:the )?user)/,
  /requires? (?:explicit |manual )?approval|was blocked\. For security|blocked by (?:a )?hook/,
);
const INTERRUPT_EXIT_CODE = 130;

/** The state of one person's keys, logins, network or disk, which no maintainer can mend. */
const ONE_MACHINE = phrases(
  /Permission denied \(publickey|Host key verification|Could not read from remote repository|^ssh: /m,
  /could not read Username|Authentication failed for|^remote: (?:Repository )?not found|Bad credentials/,
  /^remote: Permission to |unable to access 'http/,
  /failed to write commit object|failed to sign|Please tell me who you are|index\.lock|dubious ownership/,
  /\bnot (?:logged in|authenticated)|\bauth (?:login|refresh)|(?:token|session|credentials?) (?:has |is )?expired/,
  /(?:must|need to|you to) be logged in|please (?:log|sign) ?in\b|ENEEDAUTH|(?:locate|no valid) credentials/,
  /\bE(?:TIMEDOUT|NOTFOUND)\b|TLS handshake timeout|_FETCH_FAIL|^\[ERROR\] fetch failed/,
  /rate limit|usage limit|credit balance/,
  /Could not resolve host|failure in name resolution|EAI_AGAIN|Network is unreachable/,
  /"https:\S{1,200}": (?:EOF|net\/http|read tcp|dial tcp)|error connecting to api\.|SSL_ERROR_SYSCALL/,
  /No space left on device|ENOSPC|too many open files|EADDRINUSE|address already in use|port \d+ is (?:already )?in use/,
  /connect to the Docker (?:daemon|API)|Xcode license|xcrun: error|externally-managed-environment|^sudo: /,
  /in this WSL/,
  /UNSUPPORTED_ENGINE|engine "node" is incompatible|Your (?:Node|Ruby) version is/,
  /module 'node:\S+'|ReferenceError: (?:fetch|Request|Response|FormData|structuredClone) is not defined/, // An old Node
  /operation not permitted|Read-only file system|^bwrap: /,
  /(?:EACCES|permission denied).{0,40}(?:~|\/usr)\/|~\/\S{1,200}: permission denied/,
);

/** The agent's own tools. They fail by its slips or by its installation. */
const BUILT_IN_TOOL = phrases(
  /^(?:read|edit|multiedit|write|view|create|replace|delete|notebook(?:edit|read)|apply_patch|str_?replace\w*)$/,
  /^(?:(?:read|write|edit)_(?:many_)?files?|list_dir\w*|view_image)$/,
  /^(?:glob|grep|rg|ls|list|lsp|grep_\w+|search_file_content|toolsearch)$/,
  /^mcp__(?:plugin|claude_ai)_/, // Servers that come with one person's plugins or account
  /^(?:google_)?web_?(?:fetch|search)$/,
  /^(?:task\w*|todo\w*|team\w*|\w*agent|sendmessage|ask_?user\w*|question|\w+planmode|\w+worktree|sql|invalid)$/,
  /^(?:write_stdin|bashoutput|killshell|\w+_bash|wait)$/,
);
const CALL_SLIP = phrases(
  /^(?:InputValidationError|failed to parse function arguments|MCP error -32602)/,
  /^(?:apply_patch verification|No such tool available: (?!mcp))/,
  /called with invalid arguments|exceeds maximum allowed tokens/,
);
/** What a server's tool answers to arguments that the agent got wrong, or to a page that has changed. */
const WRONG_ARGUMENTS = phrases(
  /invalid|validation|must be|required|expected|received|not found|no such|timeout|\b4\d\d\b/,
);
const SHELL = String.raw`^(?:\(eval\)|(?:\S{0,20}\/)?(?:ba|z|da)?sh(?:: (?:-c|eval))?):(?: line)? ?\d*:? ?`;
const SHELL_SLIP = phrases(
  new RegExp(
    `${SHELL}(?:parse error|syntax error|no matches found|unmatched|unexpected EOF|bad substitution|read-only var|cd:)`,
    'm',
  ),
);
/**
 * This is the agent's mistake only if it ran the program itself. Inside a script of the repository, it is a real
 * fault.
 */
const UTILITY_COMPLAINS = /^(ls|cat|head|tail|find|grep|rg|sed|wc|stat|cp|mv|rm|nl|jq): /im;
const ENDS_IN_SEARCH = /\| *(?:[ef]?grep|rg) [^;&\n]{0,300}$/;
/** Git and gh describing the state of the work, which is the agent's to deal with. */
const WORKFLOW_STATE = phrases(
  /^CONFLICT |could not apply|would be overwritten|unstaged changes|divergent branches/m,
  /nothing (?:added )?to commit|no changes added|did not match any file|paths are ignored by/,
  /non-fast-forward|fetch first|has no upstream|unknown revision|not a git repository/,
  /already (?:used by|checked out)|^fatal: .{1,200} already exists|no pull requests found|^(?:GraphQL|gh): /,
);
/** Any program may say this, so it is theirs only if nothing else is to blame. */
const REQUEST_REFUSED = phrases(/already exists|HTTP 4\d\d|unknown (?:flag|JSON field)/);
const GIT = /^(?:git|gh) /;
/** For these, a failing exit is an answer: no match, a difference, checks that are not green. */
const ASKS =
  /^(?:[ef]?grep|rg|find|diff|cmp|test|\[\[?|which|type|-v|pgrep|pkill|lsof|ls|git (?:diff|grep|check-ignore|config))$/;
const WATCHES = /^gh (?:pr checks|run watch)$/;

function isShellSlip({ command, program, programs, error, missing = '' }: Symptom): boolean {
  const last = programs.at(-1) ?? '';
  if (missing) return false;
  if (WATCHES.test(last) || SHELL_SLIP.test(error)) return true;
  if (programs.includes(UTILITY_COMPLAINS.exec(error)?.[1] ?? '')) return true;
  if (/\b(?:wait|poll|watch)\b/.test(command) && /time(?:d )?out/i.test(error)) return true;
  if (!error && ENDS_IN_SEARCH.test(command)) return true;
  if (ASKS.test(last) && (!error || programs.every((name) => ASKS.test(name)))) return true;
  if (GIT.test(program) && REQUEST_REFUSED.test(error)) return true;
  return programs.some((name) => GIT.test(name)) && WORKFLOW_STATE.test(error);
}

/** What broke is a tool in the home folder: it asked for a missing module, or an agent brought it along. */
const BROKEN_INSTALLATION = phrases(/^Require stack:\n- ~\/\./m, /Command failed.{0,40} ~\/\.cache\//);

export const isBrokenInstallation = (error: string): boolean => BROKEN_INSTALLATION.test(error);

export const isAboutOneMachine = (error: string): boolean => ONE_MACHINE.test(error);

/** Whether a failed call says nothing about the repository: it was stopped, or it is the agent's own slip. */
export function isNoise(symptom: Symptom): boolean {
  const { tool, command, error, exitCode, missing } = symptom;
  if (STOPPED.test(error.slice(0, 300)) || exitCode === INTERRUPT_EXIT_CODE || CALL_SLIP.test(error)) return true;
  if (command) return isShellSlip(symptom);
  return !missing && (BUILT_IN_TOOL.test(tool) || WRONG_ARGUMENTS.test(error));
}

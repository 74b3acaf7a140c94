import { phrases, wording } from '../../../text/wordings.js';

/** The parts of a failed call from which its cause is judged. */
export interface Symptom {
  tool: string;
  /** `command` and `programs` are empty unless the tool is a shell. */
  command: string;
  programs: string[];
  /** The program that is most likely to have failed. */
  program: string;
  error: string;
  exitCode?: number;
  /** The program that a command could not start, or the skill that was asked for in vain. */
  missing?: string;
}

/** The user, a hook or the sandbox refused or interrupted the call. */
const STOPPED = phrases(
  {
    pattern: /^The user (?:doesn't want|declined|rejected|denied)/,
    example: "The user doesn't want to proceed with this tool use.",
  },
  { pattern: /^User (?:rejected|denied|cancel)/, example: 'User rejected tool use' },
  { pattern: /^\[Request interrupted/, example: '[Request interrupted by user]' },
  { pattern: /^Interrupted by user/, example: 'Interrupted by user' },
  { pattern: /^Cancell?ed\b/, example: 'Cancelled: parallel tool call errored' },
  { pattern: /^(?:AbortError|The operation was aborted)/, example: 'AbortError: The operation was aborted.' },
  { pattern: /^Permission (?:to use|for this)/, example: 'Permission to use Bash has been denied.' },
  { pattern: /^Claude requested permissions/, example: 'Claude requested permissions to write to a.ts' },
  { pattern: /^Tool permission/, example: 'Tool permission request failed' },
  { pattern: /^Sibling tool call errored/, example: 'Sibling tool call errored' },
  { pattern: /^(?:Pre|Post)ToolUse:/, example: 'PreToolUse:Bash hook error: use pnpm' },
  { pattern: /^Hook \w+:/, example: 'Hook PreToolUse:Bash denied this tool' },
  { pattern: /^Blocked\b/, example: 'Blocked: sleep 60 followed by a command' },
  {
    pattern: /^Tool (?:use|call|execution) (?:was )?(?:rejected|cancel|denied|interrupted|aborted)/,
    example: 'Tool execution cancelled',
  },
  { pattern: /^(?:execution error: )?(?:failed in )?sandbox/, example: 'failed in sandbox LinuxSeccomp' },
  {
    pattern: /(?:rejected|aborted|cancell?ed|denied) (?:the command|by (?:the )?user)/,
    example: 'exec command rejected by user',
  },
  { pattern: /requires? (?:explicit |manual )?approval/, example: 'This command requires approval' },
  {
    pattern: /was blocked\. For security/,
    example: 'cd to /etc was blocked. For security, it may not leave the project',
  },
  { pattern: /blocked by (?:a )?hook/, example: 'Operation blocked by hook' },
);
const INTERRUPT_EXIT_CODE = 130;

/** The state of one person's keys, logins, network or disk, which no maintainer can mend. */
const ONE_MACHINE = phrases(
  { pattern: /Permission denied \(publickey/, example: 'Permission denied (publickey).' },
  { pattern: /Host key verification/, example: 'Host key verification failed.' },
  { pattern: /Could not read from remote repository/, example: 'fatal: Could not read from remote repository.' },
  { pattern: /could not read Username/, example: 'fatal: could not read Username for the remote' },
  { pattern: /Authentication failed for/, example: 'fatal: Authentication failed for the remote' },
  { pattern: /^remote: (?:Repository )?not found/m, example: 'remote: Repository not found.' },
  { pattern: /Bad credentials/, example: 'HTTP 401: Bad credentials' },
  { pattern: /unable to access 'http/, example: "fatal: unable to access 'https://example.com/app.git/'" },
  { pattern: /failed to write commit object/, example: 'fatal: failed to write commit object' },
  { pattern: /failed to sign/, example: 'error: gpg failed to sign the data' },
  { pattern: /Please tell me who you are/, example: '*** Please tell me who you are.' },
  { pattern: /index\.lock/, example: "Unable to create '.git/index.lock': File exists." },
  { pattern: /dubious ownership/, example: 'fatal: detected dubious ownership in repository' },
  { pattern: /\bnot (?:logged in|authenticated)/, example: 'You are not logged in.' },
  { pattern: /\bauth (?:login|refresh)/, example: 'To get started, run: gh auth login' },
  { pattern: /(?:token|session|credentials?) (?:has |is )?expired/, example: 'Your session has expired' },
  { pattern: /(?:must|need to|you to) be logged in/, example: 'You must be logged in to the server' },
  { pattern: /please (?:log|sign) ?in\b/, example: 'Please log in first' },
  { pattern: /(?:locate|no valid) credentials/, example: 'Unable to locate credentials' },
  { pattern: /\bE(?:TIMEDOUT|NOTFOUND|AI_AGAIN)\b/, example: 'getaddrinfo ENOTFOUND example.com' },
  { pattern: /TLS handshake timeout/, example: 'net/http: TLS handshake timeout' },
  { pattern: /(?:rate|usage) limit/, example: 'API rate limit exceeded' },
  { pattern: /Could not resolve host/, example: 'curl: (6) Could not resolve host: example.com' },
  { pattern: /failure in name resolution/, example: 'Temporary failure in name resolution' },
  { pattern: /Network is unreachable/, example: 'connect: network is unreachable' },
  { pattern: /error connecting to api\./, example: 'error connecting to api.github.com' },
  { pattern: /No space left on device/, example: 'write: no space left on device' },
  { pattern: /ENOSPC/, example: 'ENOSPC: System limit for number of file watchers reached' },
  { pattern: /too many open files/, example: 'EMFILE: too many open files' },
  { pattern: /address already in use/, example: 'bind: address already in use' },
  { pattern: /port \d+ is (?:already )?in use/, example: 'Port 5173 is already in use' },
  { pattern: /connect to the Docker (?:daemon|API)/, example: 'Cannot connect to the Docker daemon' },
  { pattern: /Xcode license/, example: 'You have not agreed to the Xcode license' },
  { pattern: /xcrun: error/, example: 'xcrun: error: invalid active developer path' },
  { pattern: /externally-managed-environment/, example: 'error: externally-managed-environment' },
  { pattern: /^sudo: /m, example: 'sudo: a terminal is required' },
  { pattern: /UNSUPPORTED_ENGINE/, example: 'ERR_PNPM_UNSUPPORTED_ENGINE' },
  { pattern: /engine "node" is incompatible/, example: 'The engine "node" is incompatible with this module.' },
  { pattern: /Your (?:Node|Ruby) version is/, example: 'Your Ruby version is 3.1.2, but your Gemfile specified 3.3.0' },
  {
    pattern: /ReferenceError: (?:fetch|Request|Response|FormData|structuredClone) is not defined/,
    example: 'ReferenceError: fetch is not defined',
  },
  { pattern: /operation not permitted/, example: 'EPERM: operation not permitted' },
  { pattern: /Read-only file system/, example: 'mkdir: Read-only file system' },
  { pattern: /^bwrap: /m, example: 'bwrap: No permissions to create a namespace' },
  {
    pattern: /(?:EACCES|permission denied).{0,40}(?:~|\/usr)\//,
    example: 'EACCES: cannot write /usr/lib/node_modules',
  },
  { pattern: /~\/\S{1,200}: permission denied/, example: 'open ~/.cache/go-build/00: permission denied' },
);

/**
 * The agent's built-in tools. They fail because it misused them or is badly installed, never because of the repository.
 */
const BUILT_IN_TOOL = phrases(
  {
    pattern:
      /^(?:read|edit|multiedit|write|view|create|replace|delete|notebook(?:edit|read)|apply_patch|str_?replace\w*)$/,
    example: 'Edit',
  },
  { pattern: /^(?:(?:read|write|edit)_(?:many_)?files?|list_dir\w*|view_image)$/, example: 'read_file' },
  { pattern: /^(?:glob|grep|rg|ls|list|lsp|grep_\w+|search_file_content|toolsearch)$/, example: 'Glob' },
  { pattern: /^mcp__(?:plugin|claude_ai)_/, example: 'mcp__plugin_notes__search' }, // One person's plugins or account
  { pattern: /^(?:google_)?web_?(?:fetch|search)$/, example: 'WebFetch' },
  {
    pattern:
      /^(?:task\w*|todo\w*|team\w*|\w*agent|sendmessage|ask_?user\w*|question|\w+planmode|\w+worktree|sql|invalid)$/,
    example: 'TodoWrite',
  },
  { pattern: /^(?:write_stdin|bashoutput|killshell|\w+_bash|wait)$/, example: 'KillShell' },
);
/** The agent called a tool wrongly. */
const WRONG_TOOL_CALL = phrases(
  { pattern: /^InputValidationError/, example: 'InputValidationError: the parameter `command` is missing' },
  {
    pattern: /^failed to parse function arguments/,
    example: 'failed to parse function arguments: missing field `cmd`',
  },
  { pattern: /^apply_patch verification/, example: 'apply_patch verification failed' },
  { pattern: /^No such tool available: (?!mcp)/, example: 'No such tool available: Search' },
  { pattern: /called with invalid arguments/, example: 'The bash tool was called with invalid arguments' },
  { pattern: /exceeds maximum allowed tokens/, example: 'The response exceeds maximum allowed tokens' },
);
/** What an MCP tool answers to wrong arguments, or a browser tool to a page that has changed. */
const WRONG_ARGUMENTS = phrases(
  { pattern: /(?:invalid|validation)/, example: 'Invalid page id' },
  { pattern: /must be/, example: 'limit must be a number' },
  { pattern: /(?:required|expected|received)/, example: 'url is required' },
  { pattern: /(?:not found|no such)/, example: 'Element not found' },
  { pattern: /timeout/, example: 'Timeout 5000ms exceeded' },
  { pattern: /\b4\d\d\b/, example: 'The server answered 404' },
);
const SHELL = String.raw`^(?:\(eval\)|(?:\S{0,20}\/)?(?:ba|z|da)?sh(?:: (?:-c|eval))?):(?: line)? ?\d*:? ?`;
/** The shell could not make sense of what the agent typed. */
const SHELL_SYNTAX_ERROR = phrases({
  pattern: new RegExp(
    `${SHELL}(?:parse error|syntax error|no matches found|unmatched|unexpected EOF|bad substitution|read-only var|cd:)`,
    'm',
  ),
  example: '(eval):1: no matches found: *.log',
});
/**
 * This is the agent's mistake only if it ran the program itself. Inside a script of the repository, it is a real
 * fault.
 */
const UTILITY_COMPLAINS = wording(
  /^(ls|cat|head|tail|find|grep|rg|sed|wc|stat|cp|mv|rm|nl|jq): /im,
  'cat: notes.md: No such file or directory',
);
const ENDS_IN_SEARCH = wording(/\| *(?:[ef]?grep|rg) [^;&\n]{0,300}$/, 'npm ls | grep react');
/** Git and gh describing the state of the work, which is the agent's to deal with. */
const WORKFLOW_STATE = phrases(
  { pattern: /^CONFLICT /m, example: 'CONFLICT (content): Merge conflict in a.ts' },
  { pattern: /could not apply/, example: 'error: could not apply 1a2b3c4' },
  { pattern: /would be overwritten/, example: 'Your local changes would be overwritten by merge' },
  { pattern: /unstaged changes/, example: 'cannot rebase: You have unstaged changes.' },
  { pattern: /divergent branches/, example: 'You have divergent branches' },
  { pattern: /nothing (?:added )?to commit/, example: 'nothing to commit, working tree clean' },
  { pattern: /no changes added/, example: 'no changes added to commit' },
  { pattern: /did not match any file/, example: "pathspec 'a.ts' did not match any files" },
  { pattern: /paths are ignored by/, example: 'The following paths are ignored by one of your .gitignore files' },
  { pattern: /(?:non-fast-forward|fetch first)/, example: '! [rejected] main -> main (fetch first)' },
  { pattern: /has no upstream/, example: 'The current branch fix has no upstream branch.' },
  { pattern: /unknown revision/, example: "ambiguous argument 'main': unknown revision" },
  { pattern: /not a git repository/, example: 'fatal: not a git repository' },
  { pattern: /already (?:used by|checked out)/, example: "'main' is already used by worktree" },
  { pattern: /^fatal: .{1,200} already exists/m, example: "fatal: a branch named 'fix' already exists" },
  { pattern: /no pull requests found/, example: 'no pull requests found for branch "fix"' },
  { pattern: /^(?:GraphQL|gh): /m, example: 'GraphQL: Could not resolve to an issue' },
);
/** Other programs say these too, so they are ignored only where git or gh is the program that failed. */
const REQUEST_REFUSED = phrases(
  { pattern: /already exists/, example: 'a pull request for this branch already exists' },
  { pattern: /HTTP 4\d\d/, example: 'HTTP 422: Validation Failed' },
  { pattern: /unknown (?:flag|JSON field)/, example: 'Unknown JSON field: "reviews"' },
);
const GIT = /^(?:git|gh) /;
/** These programs exit with an error to answer a question: nothing matched, or two files differ. */
const ANSWERS_BY_EXIT_CODE =
  /^(?:[ef]?grep|rg|find|diff|cmp|test|\[\[?|which|type|-v|pgrep|pkill|lsof|ls|git (?:diff|grep|check-ignore|config))$/;
/** These fail because CI has failed. */
const WATCHES_CI = wording(/^gh (?:pr checks|run watch)$/, 'gh pr checks');
const WAITS = wording(/\b(?:wait|poll|watch)\b/, 'kubectl wait pod/web');
const TIMED_OUT = wording(/time(?:d )?out/i, 'Command timed out after 2m');

function isAgentsShellMistake({ command, program, programs, error, missing = '' }: Symptom): boolean {
  const last = programs.at(-1) ?? '';
  if (missing) return false;
  if (WATCHES_CI.test(last) || SHELL_SYNTAX_ERROR.test(error)) return true;
  if (programs.includes(UTILITY_COMPLAINS.exec(error)?.[1] ?? '')) return true;
  if (WAITS.test(command) && TIMED_OUT.test(error)) return true;
  if (!error && ENDS_IN_SEARCH.test(command)) return true;
  if (ANSWERS_BY_EXIT_CODE.test(last) && (!error || programs.every((name) => ANSWERS_BY_EXIT_CODE.test(name))))
    return true;
  if (GIT.test(program) && REQUEST_REFUSED.test(error)) return true;
  return programs.some((name) => GIT.test(name)) && WORKFLOW_STATE.test(error);
}

/** The program that broke is installed in the home folder, and not in the project. */
const BROKEN_INSTALLATION = phrases(
  { pattern: /^Require stack:\n- ~\/\./m, example: 'Require stack:\n- ~/.bun/bin/tool' },
  { pattern: /Command failed.{0,40} ~\/\.cache\//, example: 'Command failed: ~/.cache/agent/rg' },
);

export const isBrokenInstallation = (error: string): boolean => BROKEN_INSTALLATION.test(error);

export const isAboutOneMachine = (error: string): boolean => ONE_MACHINE.test(error);

/** Whether a failed call says nothing about the repository: someone stopped it, or it is the agent's own mistake. */
export function isNoise(symptom: Symptom): boolean {
  const { tool, command, error, exitCode, missing } = symptom;
  if (STOPPED.test(error.slice(0, 300)) || exitCode === INTERRUPT_EXIT_CODE || WRONG_TOOL_CALL.test(error)) return true;
  if (command) return isAgentsShellMistake(symptom);
  return !missing && (BUILT_IN_TOOL.test(tool) || WRONG_ARGUMENTS.test(error));
}

import type { Breakage } from '../events.js';

/** A failed call, as far as its cause can be read from it. */
export interface Symptom {
  tool: string;
  /** Both are empty for a tool that is no shell. */
  command: string;
  programs: string[];
  error: string;
  exitCode?: number;
}

/** Somebody or something said no, or stopped the call. */
const STOPPED =
  /^(?:The user (?:doesn't want|declined|rejected|denied)|User (?:rejected|denied|cancel)|\[Request interrupted|Interrupted by user|Permission (?:to use|for this)|Sibling tool call errored|Cancell?ed\b|Claude requested permissions|(?:Pre|Post)ToolUse:|Hook \w+:|Blocked\b|AbortError|The operation was aborted|Tool (?:use|call|execution) (?:was )?(?:rejected|cancel|denied|interrupted|aborted)|Tool permission|Streaming fallback|(?:execution error: )?(?:failed in )?sandbox)|(?:rejected|aborted|cancell?ed|denied) by (?:the )?user|requires? (?:explicit |manual )?approval|was blocked\. For security|blocked by (?:a )?hook/i;
const INTERRUPT_EXIT_CODE = 130;

const FILE_TOOL =
  /^(?:read|edit|multiedit|write|notebook(?:edit|read)|glob|grep|ls|apply_patch|str_?replace\w*|view|create|replace|delete|(?:read|write|edit)_(?:many_)?files?|list_dir\w*|grep_\w+|search_file_content)$/i;
const FILE_SLIP =
  /not found|(?:does|did) not exist|no such file|has not been read|modified since|matches of the string|no changes to make|could not find|occurrences|verification failed|invalid patch|EISDIR|ENOTDIR|is a directory|not a directory|exceeds maximum|too large|already exists|binary file|regex parse|must be|shorter than/i;
const CALL_SLIP =
  /^(?:InputValidationError|String to replace not found|File (?:has not been read|does not exist)|apply_patch verification|No such tool available: (?!mcp)|No (?:task|shell) found|Task \S+ (?:not found|is not running)|failed to parse function arguments|MCP error -32602)|exceeds maximum allowed tokens/i;
const GUESSED_ADDRESS = /status(?: code)?:? 4\d\d|unable to fetch/i;
const SHELL_SLIP =
  /^(?:\(eval\)|(?:\S{0,20}\/)?(?:ba|z|da)?sh(?:: (?:-c|eval))?):(?: line)? ?\d*:? ?(?:parse error|syntax error|no matches found|unmatched|unexpected EOF|bad substitution|read-only variable|cd:)/im;
/** A slip only where the agent ran that program itself. Inside one of the repository's scripts, it is a fault. */
const GUESSED_PATH =
  /^(ls|cat|head|tail|find|grep|rg|sed|wc|stat|cp|mv|rm): .{0,300}(?:no such file|not a directory|is a directory)/im;
const ENDS_IN_SEARCH = /\| *(?:[ef]?grep|rg) [^;&\n]{0,300}$/;
/** Git and gh describing the state of the work, which is the agent's to deal with. */
const WORKFLOW_STATE =
  /^CONFLICT |could not apply|nothing (?:added )?to commit|no changes added|would be overwritten|non-fast-forward|fetch first|has no upstream|did not match any file|unknown revision|already exists|already (?:used by|checked out)|unstaged changes|divergent branches|not a git repository|no pull requests found/im;
/** For these, a failing exit is an answer: no match, a difference, checks that are not green. */
const ASKS =
  /^(?:[ef]?grep|rg|find|diff|cmp|test|\[\[?|which|type|-v|pgrep|pkill|lsof|ls|git (?:diff|grep|check-ignore|config))$/;
const WATCHES = /^gh (?:pr checks|run watch)$/;

/** Whether a failed call says nothing about the repository: it was stopped, or it is the agent's own slip. */
export function isNoise({ tool, command, programs, error, exitCode }: Symptom): boolean {
  if (STOPPED.test(error.slice(0, 300)) || exitCode === INTERRUPT_EXIT_CODE || CALL_SLIP.test(error)) return true;
  if (breakageOf(error)?.breakage === 'cannot-start') return false;
  if (FILE_TOOL.test(tool)) return !error || FILE_SLIP.test(error);
  if (/^web_?(?:fetch|search)$/i.test(tool)) return GUESSED_ADDRESS.test(error);
  const last = programs.at(-1);
  if (!last) return SHELL_SLIP.test(error);
  if (WATCHES.test(last) || SHELL_SLIP.test(error) || programs.includes(GUESSED_PATH.exec(error)?.[1] ?? ''))
    return true;
  if (!error && ENDS_IN_SEARCH.test(command)) return true;
  if (ASKS.test(last) && (!error || programs.every((program) => ASKS.test(program)))) return true;
  return /^(?:git|gh) /.test(last) && WORKFLOW_STATE.test(error);
}

/** The first group, where there is one, names what is broken. */
const BREAKAGES: [Breakage, RegExp][] = [
  ['cannot-start', /command not found: (\S{1,200})/],
  ['cannot-start', /([^\s:]{1,200}): (?:command not found|bad interpreter|cannot execute)/],
  ['cannot-start', /^\S{0,20}sh: \d+: (\S{1,200}): not found/m],
  ['cannot-start', /^env: ['‘]?([^\s:'’]{1,200})['’]?: No such file/m],
  ['cannot-start', /'([^\s']{1,200})' is not recognized as/],
  ['cannot-start', /posix_spawnp? '([^\n']{1,300})'/],
  ['cannot-start', /\bspawn(?:Sync)? (\S{1,300}) E(?:NOENT|ACCES)/],
  ['cannot-start', /"([^\s"]{1,200})": executable file not found/],
  ['cannot-start', /exec format error|error while loading shared libraries|Library not loaded|shim binary not found/i],
  ['unknown-skill', /^Unknown (?:skill|slash command): (\S{1,200})/im],
  ['unknown-skill', /^(?:Agent type|Skill) ['"]?([^\s'"]{1,200})['"]? not found/im],
  [
    'server-down',
    /ECONNREFUSED|connection refused|(?:couldn't|could not|failed to) connect to|cannot connect to the docker daemon/i,
  ],
  [
    'server-down',
    /MCP error -32000|^Not connected$|server .{0,80}(?:not connected|not running|disconnected|unavailable|is down)|No such tool available: mcp|50[23] (?:Bad Gateway|Service Unavailable)/im,
  ],
];

export function breakageOf(error: string): { breakage: Breakage; name?: string } | undefined {
  for (const [breakage, pattern] of BREAKAGES) {
    const match = pattern.exec(error);
    if (match) return { breakage, name: match[1]?.split(/[\\/]/).at(-1) };
  }
  return undefined;
}

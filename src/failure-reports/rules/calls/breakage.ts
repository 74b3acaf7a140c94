import { type Wording, wordingTable } from '../../../text/wordings.js';
import type { Breakage } from '../events.js';

/** The first group, where there is one, names what is broken. */
const BREAKAGES = wordingTable<Wording & { breakage: Breakage }>(
  { breakage: 'cannot-start', pattern: /command not found: (\S{1,200})/, example: 'zsh: command not found: vale' },
  {
    breakage: 'cannot-start',
    pattern: /([^\s:]{1,200}): (?:command not found|bad interpreter|cannot execute)/,
    example: 'bash: vale: command not found',
  },
  { breakage: 'cannot-start', pattern: /^\S{0,20}sh: \d+: (\S{1,200}): not found/m, example: 'sh: 1: vale: not found' },
  {
    breakage: 'cannot-start',
    pattern: /^env: ['‘]?([^\s:'’]{1,200})['’]?: No such file/m,
    example: 'env: node: No such file or directory',
  },
  {
    breakage: 'cannot-start',
    pattern: /'([^\s']{1,200})' is not recognized as/,
    example: "'vale' is not recognized as a command",
  },
  { breakage: 'cannot-start', pattern: /\bspawn(?:Sync)? (\S{1,300}) E(?:NOENT|ACCES)/, example: 'spawn vale ENOENT' },
  {
    breakage: 'cannot-start',
    pattern: /"([^\s"]{1,200})": executable file not found/,
    example: 'exec: "vale": executable file not found',
  },
  {
    breakage: 'cannot-start',
    pattern: /(?:exec format error|error while loading shared libraries|Library not loaded|shim binary not found)/i,
    example: 'dyld: Library not loaded',
  },
  {
    breakage: 'unknown-skill',
    pattern: /^Unknown (?:skill|slash command): (\S{1,200})/im,
    example: 'Unknown skill: commit',
  },
  {
    breakage: 'unknown-skill',
    pattern: /^(?:Agent type|Skill) ['"]?([^\s'"]{1,200})['"]? not found/im,
    example: "Agent type 'review' not found",
  },
  {
    breakage: 'server-down',
    pattern: /(?:ECONNREFUSED|connection refused)/i,
    example: 'connect ECONNREFUSED ::1:5432',
  },
  {
    breakage: 'server-down',
    pattern: /(?:couldn't|could not|failed to) connect to/i,
    example: 'Failed to connect to localhost',
  },
  {
    breakage: 'server-down',
    pattern: /server .{0,80}(?:not connected|not running|disconnected|unavailable|is down)/i,
    example: 'Server "db" is not connected',
  },
  { breakage: 'server-down', pattern: /MCP error -32000/i, example: 'MCP error -32000: Connection closed' },
  { breakage: 'server-down', pattern: /^Not connected$/im, example: 'Not connected' },
  {
    breakage: 'server-down',
    pattern: /No such tool available: mcp/i,
    example: 'No such tool available: mcp__db__query',
  },
  { breakage: 'server-down', pattern: /50[23] (?:Bad Gateway|Service Unavailable)/i, example: '502 Bad Gateway' },
);

export function breakageOf(error: string): { breakage: Breakage; name?: string } | undefined {
  for (const { breakage, pattern } of BREAKAGES) {
    const match = pattern.exec(error);
    if (match) return { breakage, name: match[1]?.split(/[\\/]/).at(-1) };
  }
  return undefined;
}

import type { Breakage } from '../events.js';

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
  ['server-down', /ECONNREFUSED|connection refused|(?:couldn't|could not|failed to) connect to/i],
  ['server-down', /server .{0,80}(?:not connected|not running|disconnected|unavailable|is down)/i],
  ['server-down', /MCP error -32000|^Not connected$|No such tool available: mcp/im],
  ['server-down', /50[23] (?:Bad Gateway|Service Unavailable)/i],
];

export function breakageOf(error: string): { breakage: Breakage; name?: string } | undefined {
  for (const [breakage, pattern] of BREAKAGES) {
    const match = pattern.exec(error);
    if (match) return { breakage, name: match[1]?.split(/[\\/]/).at(-1) };
  }
  return undefined;
}

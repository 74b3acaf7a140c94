import { wordSet } from '../../../text/patterns.js';
import { anyWording, anyWordingExactly, wording } from '../../../text/wordings.js';
import { doesProjectWork, isUtility, runsOwnScript } from '../calls/commands.js';
import { runsProjectFile } from '../calls/failed-hooks.js';
import { serverOf } from '../calls/read-failure.js';
import type { Failure } from '../events.js';
import { asWords, type Guide, mentionOf } from './instructions.js';
import type { Sighting, Sign } from './sightings.js';

/** Machines differ in which of these they have, and agents try one and then the next. */
const PYTHON = /^(?:python|pip)3?$/;
/** A project does not install these. If one is missing, the machine is not set up. */
const TOOLCHAINS = wordSet('node npm npx go cargo rustc java dotnet ruby php swift dart flutter docker make');
/** Agents expect these on any machine, and do without where one is absent. */
const OFTEN_ABSENT = wordSet('timeout gtimeout rg fd tree bat jq yq gh wget lsof ss nc brew');
const NO_INTERPRETER = wording(/\benv: \W?(\w+)\W?: No such file/, 'env: node: No such file or directory');
const BUILD_FOLDER = /(?:\.\/)?(?:target|build|out|node_modules|\.?venv)\//.source;
/** The agent ran a program before it had built or installed it. */
const UNBUILT = anyWordingExactly(
  {
    pattern: new RegExp(String.raw`^(?:zsh|\(eval\)):\d+: no such file or directory: ${BUILD_FOLDER}`),
    example: 'zsh:1: no such file or directory: ./target/debug/shop',
  },
  {
    pattern: new RegExp(String.raw`^(?:/\w+/)*(?:ba)?sh: (?:line \d+: )?${BUILD_FOLDER}\S+: No such file`),
    example: 'bash: .venv/bin/pytest: No such file or directory',
  },
);

const UNKNOWN_OPTION = anyWording({
  pattern: /(?:unknown|unrecogni[sz]ed|unexpected|invalid|no such) (?:flag|option|argument)s?\W{1,3}?(-[\w-]+)/,
  example: 'unknown flag: --all',
});
/** The agent ran a program bare, to see what it takes. */
const OPTION_LEFT_OUT = wording(/(?:^|\s)--[\w-]+\W? is required/, 'error: --input is required');
const UNKNOWN_TASK = anyWording(
  { pattern: /missing script/, example: 'npm error Missing script: "lint"' },
  { pattern: /script not found/, example: 'error: Script not found "lint"' },
  { pattern: /no rule to make target/, example: "No rule to make target 'lint'." },
  { pattern: /no task/, example: 'mise ERROR no task lint found' },
  { pattern: /task .{1,60} (?:not found|does not exist)/, example: 'task: Task "lint" does not exist' },
);

/** The program works, but not in the way that the agent expected. */
const MISUSE = anyWording(
  { pattern: /^usage:/, example: 'Usage: seed <file>' },
  {
    pattern: /(?:unknown|unrecognized|unexpected) (?:flag|option|argument|(?:sub)?command)/,
    example: "unrecognized subcommand 'bun'",
  },
  { pattern: /missing script/, example: 'npm error Missing script: "lint"' },
);

export const isMisuse = ({ headline = '' }: Failure): boolean => MISUSE.test(headline);

/** Whether it failed on the name of the program, a task or an option, before it did any work. */
export function wasCalledWrongly(failure: Failure): boolean {
  const { headline = '' } = failure;
  return (
    agentTypedMissingProgram(failure) ||
    isMisuse(failure) ||
    UNKNOWN_OPTION.test(headline) ||
    UNKNOWN_TASK.test(headline)
  );
}

const hasInstructions = (guides: Guide[]): boolean => guides.some(({ kind }) => kind === 'instructions');

/** Whether the agent tried an option or a task of its own accord, which the repository never told it to use. */
function isGuess(failure: Failure, guides: Guide[]): boolean {
  const { headline = '', command = '' } = failure;
  const instructions = guides.filter(({ kind }) => kind === 'instructions');
  if (OPTION_LEFT_OUT.test(headline) && !command.includes(' -')) return !mentionOf(failure, instructions);
  const option = UNKNOWN_OPTION.exec(headline)?.[1];
  if (option) return command.includes(option) && !instructions.some(({ text }) => asWords(option).test(text));
  return UNKNOWN_TASK.test(headline) && instructions.length > 0 && !mentionOf(failure, instructions);
}

/** Whether the agent's own command, and not a script of the project, called for the program. */
const agentTypedMissingProgram = ({ missing, command = '' }: Failure): boolean =>
  command.split(/[\s;|&(]+/).includes(missing ?? ' ');

/** Whether a program is missing that the repository never told the agent to use. */
function isMissingUndocumentedProgram(failure: Failure, guides: Guide[]): boolean {
  const { missing = '', headline = '' } = failure;
  if (UNBUILT.test(headline)) return !mentionOf(failure, guides);
  if (TOOLCHAINS.has(NO_INTERPRETER.exec(headline)?.[1] ?? missing)) return true;
  if (!agentTypedMissingProgram(failure)) return false;
  if (OFTEN_ABSENT.has(missing)) return true;
  if (!PYTHON.test(missing)) return hasInstructions(guides) && !mentionOf(failure, guides);
  const asCommand = new RegExp(`(?:^\\s*(?:\\$ )?|\`)${missing} [\\w.-]`, 'm');
  return !guides.some(({ kind, text }) => kind === 'instructions' && asCommand.test(text));
}

/**
 * Whether the failure may be the repository's fault. If the checkout has instructions for agents, a hook, server or
 * program counts only if its files name it. The others are one person's own.
 */
export function mayBeCausedByRepository(failure: Failure, guides: Guide[]): boolean {
  const { command, program, check, hook, tool, breakage } = failure;
  const isNamed = (): boolean => mentionOf(failure, guides) !== undefined;
  // Agents guess the names of skills, so only one that the instructions name counts.
  if (breakage === 'unknown-skill') return isNamed();
  if (hook) return !hasInstructions(guides) || runsProjectFile(command ?? '') || isNamed();
  if (command === undefined) return !hasInstructions(guides) || !serverOf(tool) || isNamed();
  if (runsOwnScript(command) || isMissingUndocumentedProgram(failure, guides)) return false;
  // What a utility says is about the way in which the agent called it.
  return check !== undefined || doesProjectWork(program);
}

/** Whether single failures add up over sessions. Guesses do not, nor do MCP tools that the repository does not set up. */
export function countsAcrossSessions(failure: Failure, guides: Guide[]): boolean {
  if (failure.hook) return true;
  if (failure.command !== undefined) return !isGuess(failure, guides);
  return serverOf(failure.tool) !== undefined && mentionOf(failure, guides) !== undefined;
}

/** Whether the agent tried a skill, a program, an option or a task that does not exist here, and that nothing told it to use. */
export function isAgentsGuess(failure: Failure, guides: Guide[]): boolean {
  if (failure.breakage === 'unknown-skill') return true;
  if (failure.hook || failure.command === undefined) return false;
  // A program that was missing inside `ssh` or a loop is not the one that the agent called.
  if (failure.missing && isUtility(failure.program) && failure.program !== failure.missing) return false;
  return isMissingUndocumentedProgram(failure, guides) || (!runsOwnScript(failure.command) && isGuess(failure, guides));
}

/** Signs that come only from when the failure happened, and not from what it printed. */
const BY_TIMING = new Set<Sign | undefined>([undefined, 'before-edit', 'not-mended', 'untouched', 'flaky']);

/**
 * Whether these failures are only a tool rejecting wrong calls. That is assumed if it is no build, test or linter, it
 * mostly works later in the session, the only signs are of timing, and the instructions do not name it.
 */
export function areOnlyWrongCalls(sightings: Sighting[], guides: Guide[]): boolean {
  const isAnyTool = ({ failure, sign }: Sighting): boolean =>
    BY_TIMING.has(sign) && (failure.check ?? 'other') === 'other' && !isUtility(failure.program);
  const worksLater = sightings.filter(({ vanished, mended }) => vanished || mended).length > sightings.length / 2;
  return worksLater && sightings.every(isAnyTool) && !sightings.some(({ failure }) => mentionOf(failure, guides));
}

// Reads a package's scripts as npm would run them, so that a runner starts with the variables and flags that it has there.

/** One simple command of a script. */
export interface ScriptCommand {
  env: Record<string, string>;
  words: string[];
}

const TOKEN = /&&|\|\||[;|&]|(?:"[^"]*"|'[^']*'|[^\s"';|&])+/g;
const SEPARATOR = /^(?:&&|\|\||[;|&])$/;
const ASSIGNMENT = /^([A-Za-z_]\w*)=(.*)/s;
const SETS_VARIABLES = /^(?:cross-env|env|export)$/;
const PACKAGE_MANAGER = /^(?:npm|pnpm|yarn|bun)$/;
const RUNS_SCRIPTS = /^(?:run-[sp]|npm-run-all2?)$/;
const MAX_DEPTH = 5;

function splitCommands(script: string): string[][] {
  const commands: string[][] = [[]];
  for (const token of script.match(TOKEN) ?? []) {
    if (SEPARATOR.test(token)) commands.push([]);
    else commands.at(-1)?.push(token.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  }
  return commands.filter((words) => words.length > 0);
}

const expandVariables = (value: string, known: NodeJS.ProcessEnv): string =>
  value.replace(
    /\$\{(\w+)(?::-([^}]*))?\}|\$(\w+)/g,
    (_, braced, fallback = '', bare) => known[braced ?? bare] || fallback,
  );

/** The scripts that a command starts, and the arguments that it hands on. */
function scriptsCalled([program = '', ...rest]: string[], names: string[]): { called: string[]; args: string[] } {
  const operands = rest.filter((word) => !word.startsWith('-'));
  if (RUNS_SCRIPTS.test(program)) {
    const fits = (pattern: string, name: string): boolean =>
      pattern.endsWith('*') ? name.startsWith(pattern.replace(/\*+$/, '')) : name === pattern;
    return { called: operands.flatMap((pattern) => names.filter((name) => fits(pattern, name))), args: [] };
  }
  const isCall = PACKAGE_MANAGER.test(program) || (program === 'node' && rest[0] === '--run');
  const name = operands.find((word) => !/^run(?:-script)?$/.test(word)) ?? '';
  if (!isCall || !names.includes(name)) return { called: [], args: [] };
  const after = rest.slice(rest.indexOf(name) + 1);
  const args = after.includes('--') ? after.slice(after.indexOf('--') + 1) : program === 'npm' ? [] : after;
  return { called: [name], args };
}

/** Every command that `npm run <name>` ends up running, in order. `inherited` is the environment that they start from. */
export function stepsOf(name: string, scripts: Record<string, unknown>, inherited: NodeJS.ProcessEnv): ScriptCommand[] {
  function follow(script: string, outer: ScriptCommand['env'], args: string[], depth: number): ScriptCommand[] {
    const commands = splitCommands(script);
    commands.at(-1)?.push(...args);
    let exported = outer;
    return commands.flatMap((all) => {
      const start = all.findIndex((word) => !ASSIGNMENT.test(word) && !SETS_VARIABLES.test(word));
      const env = { ...exported };
      for (const word of start === -1 ? all : all.slice(0, start)) {
        const [, key, value = ''] = ASSIGNMENT.exec(word) ?? [];
        if (key) env[key] = expandVariables(value, { ...inherited, ...env });
      }
      if (start === -1) exported = env;
      const words = start === -1 ? [] : all.slice(start);
      const { called, args } = scriptsCalled(words, depth < MAX_DEPTH ? Object.keys(scripts) : []);
      if (called.length > 0) return called.flatMap((each) => run(each, env, args, depth + 1));
      return words.length > 0 ? [{ env, words }] : [];
    });
  }
  function run(script: string, env: ScriptCommand['env'], args: string[], depth: number): ScriptCommand[] {
    const textOf = (key: string): string => (typeof scripts[key] === 'string' ? scripts[key] : '');
    return [...follow(textOf(`pre${script}`), env, [], depth), ...follow(textOf(script), env, args, depth)];
  }
  return run(name, {}, [], 0);
}

export interface FlagRules {
  /** Those that Proofgate sets itself, or that only choose files, report or watch. */
  dropped: RegExp;
  /** Those whose value may be a path. Any other path is a test file, and is left out. */
  takesPath: RegExp;
}

/** The flags that decide how tests run, each with its value. `isPath` tells a file, a folder or a glob. */
export function carriedFlags(
  words: string[],
  { dropped, takesPath }: FlagRules,
  isPath: (word: string) => boolean,
): string[] {
  return words.flatMap((word, at) => {
    const [flag = ''] = word.split('=');
    if (!/^--?\w/.test(flag) || dropped.test(flag)) return [];
    const next = words[at + 1] ?? '-';
    const isValue = flag === word && !/^-|^\d?>|^(?:run|watch)$/.test(next) && (takesPath.test(flag) || !isPath(next));
    const whole = isValue ? [word, next] : [word];
    // Only a shell knows what a variable holds.
    return whole.some((each) => each.includes('$')) ? [] : whole;
  });
}

/** A piece of shell: a script file, a `run:` block, or the part of either that a patch shows. */
export interface Script {
  path: string;
  text: string;
  /** The line of the file at an offset in `text`. */
  lineAt(offset: number): number;
  /** Absent for another language, such as PowerShell. */
  dialect?: 'bash' | 'sh';
  /** False where a patch shows only a part. */
  whole: boolean;
  /** The options that it starts with, where those are known. */
  options?: { errexit: boolean; pipefail: boolean };
  step?: WorkflowStep;
}

export interface WorkflowStep {
  /** What `env:` sets a variable to, for this step. */
  variable(name: string): string | undefined;
  /** Nothing in the workflow gives `gh` a token. */
  lacksToken: boolean;
  /** The patch hides the key that these lines belong to, which may not be `run:`. */
  guessed?: boolean;
}

/** From a shebang line or a step's `shell:`, such as `/usr/bin/env bash` or `bash -eo pipefail {0}`. */
export function readInterpreter(command: string): Pick<Script, 'dialect' | 'options'> {
  const line = command.slice(0, 200);
  const [, shell] = /(?:^|[\s/!])(bash|ksh|dash|sh)(?:\.exe)?(?:\s|$)/.exec(line) ?? [];
  return {
    ...(shell && { dialect: shell === 'bash' || shell === 'ksh' ? 'bash' : 'sh' }),
    options: { errexit: /\s-[a-z]*e|errexit/.test(line), pipefail: line.includes('pipefail') },
  };
}

export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}

/** `starts` has the offset of each line, the first of which is `firstLine`. */
export function lineFinder(starts: readonly number[], firstLine: number): Script['lineAt'] {
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return firstLine + low;
  };
}

/** A file without a shebang is most likely sourced, and takes its options from its caller. */
export function fileScript(path: string, text: string, firstLine = 1): Script {
  const shebang = firstLine === 1 ? /^#!.*/.exec(text)?.[0] : undefined;
  const interpreter = shebang ? readInterpreter(shebang) : { dialect: 'bash' as const };
  return { path, text, lineAt: lineFinder(lineStarts(text), firstLine), whole: true, ...interpreter };
}

/** Far beyond any real script. Both the parser and ShellCheck slow down steeply as brackets nest. */
const MAX_DEPTH = 40;

/** Counts brackets without parsing, so those in quotes and comments count too. */
export function isNestedTooDeeply(text: string): boolean {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[(){}]/g)) {
    depth = bracket === '(' || bracket === '{' ? depth + 1 : Math.max(0, depth - 1);
    if (depth > MAX_DEPTH) return true;
  }
  return false;
}

import { type Palette, palette } from '../text/terminal.js';

export const EXIT = { passed: 0, failed: 1, usage: 2 } as const;

export function stdoutPalette(): Palette {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const forced = FORCE_COLOR !== undefined && FORCE_COLOR !== '0';
  return palette(!NO_COLOR && (forced || (process.stdout.isTTY === true && TERM !== 'dumb')));
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** JSON that is also safe in a terminal or a job log, where `##[` or a C1 control character would act. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(
    /#(?=#\[)|[\u007f-\u009f\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function printJson(value: unknown): void {
  print(toJson(value, 2));
}

/** Progress and side remarks, which must stay out of `--json` output. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}

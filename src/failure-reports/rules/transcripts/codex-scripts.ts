import { numberOr } from '../../../model/api-shapes.js';
import { wording } from '../../../text/wordings.js';
import type { ToolCall } from '../events.js';
import { type CallOutcome, exitedWith, parseObject, textOf } from '../tool-output.js';
import { SlowCommands } from './format.js';

const COMMAND = wording(/\bcmd"?: ?("(?:[^"\\]|\\.){0,20000}")/g, 'tools.exec_command({ cmd: "npm test" })');
const POLLED = wording(
  /\btools\.write_stdin\(\{\s{0,40}"?session_id"?: ?(\d+)/,
  'tools.write_stdin({ session_id: 7 })',
);
const PAUSED = wording(/^Script running with cell ID (\d+)/, 'Script running with cell ID 7');
const PRINTED_SESSION = wording(/\bsession[_ ]id\W{1,2}(\d+)\S{0,20}\s?$/i, 'SESSION_ID=7');

interface Script {
  id: string;
  code: string;
  /** What it has printed so far, one entry each time. */
  printed: string[];
}

/** A script prints the whole result of a command, or only its output. */
function outcomeOf(printed: string): CallOutcome {
  const { output, exit_code, session_id } = parseObject(printed);
  if (typeof output !== 'string') {
    const [mark = '', runningAs] = PRINTED_SESSION.exec(printed.slice(-60)) ?? [];
    return { output: printed.slice(0, printed.length - mark.length), unknownExit: true, runningAs };
  }
  const exitCode = numberOr(exit_code);
  return exitCode === undefined ? { output, runningAs: String(session_id) } : exitedWith(exitCode, output);
}

/**
 * The calls in the JavaScript of Codex's `exec` tool, for the versions that record nothing else of them. Only commands
 * that are written out are found, and only where it is clear which output is theirs.
 */
export class CodexScripts {
  private readonly paused = new Map<string, Script>();
  private readonly slow = new SlowCommands();

  /** Takes a call of `exec`, or of `wait`, which resumes a script. */
  close({ id = '', tool, input }: ToolCall, output: unknown): ToolCall[] {
    const script =
      tool === 'wait' ? this.paused.get(String(input.cell_id)) : { id, code: textOf(input.patch), printed: [] };
    this.paused.delete(String(input.cell_id));
    if (!script) return [];
    const [header = '', ...printed] = [output].flat().map(textOf);
    script.printed.push(...printed);
    const cell = PAUSED.exec(header)?.[1];
    if (cell) this.paused.set(cell, script);
    return header.startsWith('Script completed') ? this.callsOf(script) : [];
  }

  private callsOf({ id, code, printed }: Script): ToolCall[] {
    if (code.includes('tools.apply_patch(')) {
      return [{ kind: 'call', tool: 'apply_patch', input: { patch: code.replaceAll('\\n', '\n') } }];
    }
    const polled = POLLED.exec(code)?.[1];
    if (polled)
      return this.slow.settle({ kind: 'call', tool: 'write_stdin', input: {} }, outcomeOf(printed.join('\n')), polled);
    const inputs = [...code.matchAll(COMMAND)].map(([, literal]) => parseObject(`{"cmd":${literal}}`));
    const outputs = inputs.length === 1 ? [printed.join('\n')] : printed;
    if (outputs.length !== inputs.length) return [];
    return inputs.flatMap((input, at) =>
      this.slow.settle({ kind: 'call', id: `${id}-${at}`, tool: 'shell', input }, outcomeOf(outputs[at] ?? '')),
    );
  }
}

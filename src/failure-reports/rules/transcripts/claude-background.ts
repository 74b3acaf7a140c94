import { wording } from '../../../text/wordings.js';
import type { ToolCall } from '../events.js';
import { exitedWith, textOf } from '../tool-output.js';

const STARTED = wording(
  /^Command .{0,80}background(?:ed)?.{0,40} ID: (\w+)/,
  'Command running in background with ID: b7',
);
const EXIT_CODE = wording(/exit code (-?\d+)\)?$/, 'Background command "test" failed with exit code 1');
const OUTPUT_FILE = wording(/[\\/]tasks[\\/](\w+)\.output\b/, '/tmp/shop/tasks/b7.output');
const LINE_NUMBER = /^ {0,8}\d+[→\t]/gm;

function tagged(text: string, name: string): string | undefined {
  const from = text.indexOf(`<${name}>`);
  const to = text.lastIndexOf(`</${name}>`);
  return from === -1 || to < from ? undefined : text.slice(from + name.length + 2, to);
}

interface Task {
  call: ToolCall;
  output: string;
  exitCode?: number;
}

/**
 * Claude Code tells a background command's exit code and its output at different times. The call is given again,
 * under its own id, each time that more is known.
 */
export class BackgroundCommands {
  private readonly tasks = new Map<string, Task>();

  /**
   * The calls to record after one returned without an error. It may have started a background command, or fetched its
   * output.
   */
  settle(call: ToolCall, taskId?: string): ToolCall[] {
    const { input, output = '' } = call;
    const started = taskId ?? STARTED.exec(output)?.[1];
    if (started) {
      this.tasks.set(started, { call, output: '' });
      return [];
    }
    const asked = textOf(input.task_id ?? input.bash_id);
    if (asked) {
      const printed = tagged(output, 'output') ?? textOf([tagged(output, 'stdout'), tagged(output, 'stderr')]);
      return this.update(asked, tagged(output, 'exit_code'), printed);
    }
    const read = OUTPUT_FILE.exec(textOf(input.file_path ?? input.command))?.[1];
    return read ? this.update(read, undefined, output.replace(LINE_NUMBER, '')) : [call];
  }

  /** The commands that a message from Claude Code itself says have ended. */
  notice(text: string): ToolCall[] {
    return text
      .split('<task-notification>')
      .slice(1)
      .flatMap((notice) => {
        const told = EXIT_CODE.exec(tagged(notice, 'summary') ?? '')?.[1];
        const exitCode = told ?? (tagged(notice, 'status') === 'failed' ? '1' : undefined);
        return this.update(tagged(notice, 'task-id') ?? '', exitCode, '');
      });
  }

  private update(id: string, exitCode: string | undefined, output: string): ToolCall[] {
    const task = this.tasks.get(id);
    if (!task || (task.exitCode !== undefined && output.length <= task.output.length)) return [];
    if (exitCode !== undefined) task.exitCode = Number(exitCode);
    task.output = output || task.output;
    if (task.exitCode === undefined) return [];
    return [{ ...task.call, output: undefined, ...exitedWith(task.exitCode, task.output) }];
  }
}

import type { Line } from '../syntax/lines.js';
import { isSourcePath } from './stack-trace.js';
import { extendTrace, type WrittenCase } from './written-case.js';

const FIELD = /^(\w+):(?: +(.*))?$/;
const BLOCK_SCALAR = /^[|>][+-]?$/;
const READ_FIELDS = new Set(['message', 'error', 'stack', 'at', 'location', 'type', 'name', 'failureType', 'exitCode']);
const COMMENT = /^#(?! Subtest: )/;
const LOCATION = /^(.+):(\d+):\d+$/;

const unquoted = (value: string): string => /^(['"`])(.*)\1$/s.exec(value)?.[2] ?? value;

/** What follows a test's line: a YAML block, or comments. Runners write broken YAML, so it is read line by line. */
export class TapDetails {
  private readonly fields = new Map<string, string>();
  private field = '';
  private comments = '';
  private block?: { indent: number; isOpen: boolean };

  get isSuite(): boolean {
    return this.value('type') === 'suite';
  }

  get isFailedHook(): boolean {
    return this.value('failureType') === 'hookFailed';
  }

  /** False for a line that is no detail of this test. */
  take({ text, indent }: Line): boolean {
    const { block } = this;
    if (block) {
      block.isOpen &&= indent >= block.indent && !(indent === block.indent && text === '...');
      if (block.isOpen) this.takeYaml(text, indent === block.indent);
      return block.isOpen;
    }
    if (text === '---' && indent > 0) this.block = { indent, isOpen: true };
    else if (COMMENT.test(text)) this.comments = extendTrace(this.comments, `${text.slice(1)}\n`);
    else return false;
    return true;
  }

  describe(name: string): Partial<WrittenCase> {
    const [, file, line] = LOCATION.exec(this.value('location')) ?? [];
    return {
      file,
      line: Number(line),
      // `node --test` names the class of every error but a plain one.
      errorType: this.value('name') || (this.value('stack') && 'Error'),
      message: this.value('message') || this.value('error'),
      trace: this.value('stack') || this.value('at') || this.comments,
      // `node --test` reports a file whose process failed as a test that has the file's name.
      loadFailure: this.fields.has('exitCode') && isSourcePath(name),
    };
  }

  private takeYaml(text: string, isOutermost: boolean): void {
    const [, key, value = ''] = (isOutermost && FIELD.exec(text)) || [];
    if (key) this.field = key;
    if (!READ_FIELDS.has(this.field)) return;
    const content = key ? value.replace(BLOCK_SCALAR, '') : text;
    this.fields.set(this.field, extendTrace(this.fields.get(this.field), `${content}\n`));
  }

  private value(key: string): string {
    return unquoted(this.fields.get(key)?.trim() ?? '');
  }
}

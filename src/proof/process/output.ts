const MAX_OUTPUT_CHARS = 64 * 1024 * 1024;

/** Collects what a process prints. Past the limit it keeps the head and the tail, where a report or a cause stands. */
export class Capture {
  wasCut = false;
  private head = '';
  private readonly tail: string[] = [];
  private tailChars = 0;

  constructor(private readonly limit = MAX_OUTPUT_CHARS) {}

  add(text: string): void {
    if (this.head.length < this.limit / 2) {
      this.head += text;
      return;
    }
    this.tail.push(text);
    this.tailChars += text.length;
    while (this.head.length + this.tailChars > this.limit && this.tail.length > 1) {
      this.tailChars -= this.tail.shift()?.length ?? 0;
      this.wasCut = true;
    }
  }

  /** The two lines that a cut tore are left out. */
  get text(): string {
    const tail = this.tail.join('');
    if (!this.wasCut) return this.head + tail;
    return this.head.slice(0, this.head.lastIndexOf('\n') + 1) + tail.slice(tail.indexOf('\n') + 1);
  }
}

/** Returns a function that takes text in pieces, and passes on each whole line. An endless line keeps only its start. */
export function splitLines(onLine: (line: string) => void): (text: string) => void {
  let partial = '';
  return (text) => {
    for (const [index, piece] of text.split('\n').entries()) {
      if (index > 0) {
        onLine(partial.endsWith('\r') ? partial.slice(0, -1) : partial);
        partial = '';
      }
      if (partial.length < MAX_OUTPUT_CHARS) partial += piece;
    }
  };
}

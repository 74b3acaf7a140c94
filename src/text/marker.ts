/**
 * A hidden line that says a text is Proofgate's and carries its state. Released markers must stay readable,
 * so the state always has a version `v`.
 */
export function writeMarker(kind: string, state: { v: number }): string {
  return `<!-- proofgate:${kind} ${Buffer.from(JSON.stringify(state)).toString('base64')} -->`;
}

function findMarker(text: string, kind: string): RegExpExecArray | null {
  return new RegExp(`^<!-- proofgate:${kind} ([A-Za-z0-9+/=]*) -->\\r?$`, 'm').exec(text);
}

export function hasMarker(text: string, kind: string): boolean {
  return findMarker(text, kind) !== null;
}

/** The marker's state, for the caller to validate; `undefined` where it is absent or damaged. */
export function readMarker(text: string, kind: string): unknown {
  try {
    return JSON.parse(Buffer.from(findMarker(text, kind)?.[1] ?? '', 'base64').toString());
  } catch {
    return undefined;
  }
}

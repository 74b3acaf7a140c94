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

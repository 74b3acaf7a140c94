export const depthChange = (char: string): number => Number('([{'.includes(char)) - Number(')]}'.includes(char));

/** Code without its layout, so that reformatting it changes nothing. */
export const squash = (code: string): string => code.replace(/\s+/g, '').replace(/,(?=[)\]}])|[;,:]$/g, '');

/** Where the bracket at `open` closes; the end of the code if it never does. */
export function closingOf(code: string, open: number): number {
  let depth = 0;
  for (let at = open; at < code.length; at++) {
    depth += depthChange(code.charAt(at));
    if (depth === 0) return at;
  }
  return code.length;
}

/** The same code, with an underscore for each character inside brackets. */
export function outline(code: string): string {
  let depth = 0;
  let result = '';
  for (let at = 0; at < code.length; at++) {
    const char = code.charAt(at);
    const change = depthChange(char);
    result += Math.min(depth, depth + change) > 0 ? '_' : char;
    depth = Math.max(0, depth + change);
  }
  return result;
}

/** Splits at a global pattern, but not inside brackets. */
export function splitOutside(code: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const match of outline(code).matchAll(separator)) {
    parts.push(code.slice(from, match.index));
    from = match.index + match[0].length;
  }
  return [...parts, code.slice(from)].map((part) => part.trim()).filter(Boolean);
}

export const argumentsOf = (code: string): string[] => splitOutside(code, /,/g);

/** `((a == b))` is `a == b`. */
export function unwrapped(code: string): string {
  const text = code.trim();
  return text.startsWith('(') && closingOf(text, 0) === text.length - 1 ? unwrapped(text.slice(1, -1)) : text;
}

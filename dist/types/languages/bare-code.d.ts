import type { Syntax } from './syntax.js';
export declare const LINE_BREAK: RegExp;
/**
 * Code without its comments, and with a short token for each string, so that brackets and names can be trusted.
 * Split at `LINE_BREAK`, it has as many lines as were given.
 *
 * @example
 * bareCode(["expect(sign('(')).toBe(1); // why"], syntax) // 'expect(sign("40")).toBe(1); '
 */
export declare function bareCode(lines: readonly string[], syntax: Syntax): string;

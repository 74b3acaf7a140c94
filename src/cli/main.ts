#!/usr/bin/env node
import { runHook } from './hook.js';

/** A hook runs at every tool call of an agent, so it loads none of the rest. */
export async function main(args: string[]): Promise<void> {
  const isHookEvent = args[0] === 'hook' && !['--settle', '--help', '-h'].some((flag) => args.includes(flag));
  return isHookEvent ? runHook(args.slice(1)) : (await import('./program.js')).run(args);
}

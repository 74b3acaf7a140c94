import type { Evidence } from '../case.js';

export const met = (evidence: string): Evidence => ({ status: 'verified', evidence });

export const broken = (evidence: string, location: string): Evidence => ({ status: 'missing', evidence, location });

/** GitHub would not give a fact. The rule is not met, since a green check would say that it was kept. */
export function unchecked(why: string, location: string): Evidence {
  return {
    ...broken(`Unchecked: ${why}.`, location),
    fix: 'A maintainer can let the gate read this, or check it by hand and `/waive` the rule.',
  };
}

/** A file or a local branch lacks the fact. Its author can do nothing about that, so it must not block. */
export function uncheckedOffline(why: string, location: string): Evidence {
  return {
    ...broken(`Unchecked: ${why}.`, location),
    fix: 'Judge it on GitHub, as in `proofgate pr owner/repo#12`.',
    doubtful: true,
  };
}

import type { Archetype } from '../model/profile.js';

/** The reasons without each term's points. Those matter only when tuning the config, and the JSON has them. */
export function reasonsInWords({ reasons }: Archetype): string[] {
  return reasons.map((reason) => reason.replace(/ \+[\d.]+$/, ''));
}

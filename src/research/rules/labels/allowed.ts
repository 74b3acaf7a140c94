import { matchesGlob } from '../../../config/globs.js';
import type { Config } from '../../../config/schema.js';
import { hasLabel } from '../../../model/issue.js';

const GATES_OWN = /^(?:quality|archetype):/i;

/**
 * Globs are made for paths. This hides slashes, so that `area*` matches `area/cli`, and adds a `$`, so that `..` is a
 * name.
 */
const asFileName = (text: string): string => `${text.toLowerCase().replaceAll('/', '∕')}$`;

/** Whether a label may be set from the history. The gate's own labels never are. */
export function labelFilter({ issues }: Config, globs = issues['suggest-labels']): (label: string) => boolean {
  const patterns = globs.map(asFileName);
  const stateLabels = Object.values(issues['label-names']);
  const known = new Map<string, boolean>();
  return (label) => {
    const isAllowed =
      known.get(label) ??
      (!GATES_OWN.test(label) && !hasLabel(stateLabels, label) && matchesGlob(asFileName(label), patterns));
    known.set(label, isAllowed);
    return isAllowed;
  };
}

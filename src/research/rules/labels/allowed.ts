import { matchesGlob } from '../../../config/globs.js';
import type { Config } from '../../../config/schema.js';
import { hasLabel } from '../../../model/issue.js';

const GATES_OWN = /^(?:quality|archetype):/i;

/** A label has no folders, so `area*` matches `area/cli`. Nor is a name of dots a path. */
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

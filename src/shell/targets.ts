import type { ChangedFile } from '../model/pull-request.js';

const SCRIPT = /\.(?:sh|bash)$/i;
const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$|(?:^|\/)action\.ya?ml$/i;

export function isShellTarget({ path, status }: ChangedFile): boolean {
  return status !== 'removed' && (SCRIPT.test(path) || WORKFLOW.test(path));
}

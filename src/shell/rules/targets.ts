import type { ChangedFile } from '../../model/pull-request.js';

const SCRIPT = /\.(?:sh|bash|ksh)$/i;
const WORKFLOW = /(?:^|\/)\.github\/workflows\/[^/]+\.ya?ml$|(?:^|\/)action\.ya?ml$/i;
/** `bin/release` may be a script; `Makefile` and `.gitignore` are not. */
const BARE_NAME = /(?:^|\/)[a-z\d][\w-]*$/;
const NOT_WRITTEN_HERE =
  /(?:^|\/)(?:gradlew|mvnw|configure|install-sh|ltmain\.sh)$|(?:^|\/)(?:fixtures|__fixtures__|testdata)\//;
const SHELL_SHEBANG = /^#! ?\S*\/(?:env +(?:-S +)?)?(?:ba|da|k)?sh(?:\s|$)/;

export function isWorkflowPath(path: string): boolean {
  return WORKFLOW.test(path);
}

/** Whether a file is a shell script, by its name or else its first line; `undefined` where that line is needed. */
export function isScript(path: string, firstLine?: string): boolean | undefined {
  if (NOT_WRITTEN_HERE.test(path)) return false;
  if (SCRIPT.test(path)) return true;
  if (!BARE_NAME.test(path)) return false;
  return firstLine === undefined ? undefined : SHELL_SHEBANG.test(firstLine.slice(0, 200));
}

/** Whether the shell checks may have something to say, judged without reading the file. */
export function isShellTarget({ path, status, additions, patch }: ChangedFile): boolean {
  if (status === 'removed' || (patch ? !/^\+/m.test(patch) : additions === 0)) return false;
  const firstLine = /^@@ -[\d,]+ \+1[, ].*\r?\n(?:-.*\r?\n)*[+ ](.*)/.exec(patch?.slice(0, 2000) ?? '')?.[1];
  return isWorkflowPath(path) ? !NOT_WRITTEN_HERE.test(path) : isScript(path, firstLine) !== false;
}

import type { SHELL_RULES } from '../../../config/sections/shell.js';
import type { Category, Severity } from '../../../model/finding.js';
import type { Script } from '../script.js';
import type { ScriptSyntax } from '../syntax.js';

export interface ShellFault {
  offset: number;
  /** Where the fault ends, if it can span lines. A change to any of them counts. */
  end?: number;
  severity: Severity;
  description: string;
  fix: string;
}

export interface ShellRule {
  id: (typeof SHELL_RULES)[number];
  category: Category;
  /** One change mends the whole script, so only the worst hit is reported. */
  once?: boolean;
  check(script: Script, syntax: ScriptSyntax): ShellFault[];
}

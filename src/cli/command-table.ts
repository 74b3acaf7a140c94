import type { Command } from 'commander';
import * as audit from './commands/audit.js';
import * as config from './commands/config.js';
import * as evidence from './commands/evidence.js';
import * as hook from './commands/hook.js';
import * as init from './commands/init.js';
import * as issue from './commands/issue.js';
import * as jobs from './commands/jobs.js';
import * as key from './commands/key.js';
import * as mcp from './commands/mcp.js';
import * as plan from './commands/plan.js';
import * as pr from './commands/pr.js';
import * as prove from './commands/prove.js';
import * as report from './commands/report.js';
import * as serve from './commands/serve.js';
import * as shell from './commands/shell.js';

interface CommandEntry {
  name: string;
  summary: string;
  define(command: Command): void;
}

export const COMMANDS: CommandEntry[] = [
  { name: 'issue', summary: 'Score one issue', define: issue.define },
  { name: 'pr', summary: 'Judge one pull request, or the local branch', define: pr.define },
  { name: 'prove', summary: 'Run the changed tests with and without the change', define: prove.define },
  { name: 'audit', summary: "Judge a clone's recent changes, or a whole backlog, read-only", define: audit.define },
  {
    name: 'evidence',
    summary: 'Show what Proofgate reads from CI reports',
    define: evidence.define,
  },
  { name: 'shell', summary: 'Check shell scripts and workflow run blocks', define: shell.define },
  { name: 'plan', summary: 'Show what to do next, and what blocks what', define: plan.define },
  { name: 'report', summary: 'File failure reports', define: report.define },
  { name: 'hook', summary: 'Take one coding-agent hook event on stdin', define: hook.define },
  {
    name: 'init',
    summary: 'Write the workflow, config and templates, or add agent hooks',
    define: init.define,
  },
  { name: 'config', summary: 'Validate and print the config in force', define: config.define },
  { name: 'serve', summary: 'Run the App', define: serve.define },
  {
    name: 'key',
    summary: "Print a key for the App's report route or dashboard",
    define: key.define,
  },
  {
    name: 'jobs',
    summary: 'List or retry the jobs that the running App has set aside',
    define: jobs.define,
  },
  { name: 'mcp', summary: 'Serve the gates to a coding agent over stdio', define: mcp.define },
];

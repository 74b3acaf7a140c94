import type { Command } from 'commander';

interface CommandEntry {
  name: string;
  summary: string;
  /** A run loads only the command that it names, which keeps the start short. */
  load(): Promise<{ define(command: Command): void }>;
}

export const COMMANDS: CommandEntry[] = [
  { name: 'issue', summary: 'Score one issue', load: () => import('./commands/issue.js') },
  { name: 'pr', summary: 'Judge one pull request, or the local branch', load: () => import('./commands/pr.js') },
  {
    name: 'prove',
    summary: 'Run the changed tests with and without the change',
    load: () => import('./commands/prove.js'),
  },
  {
    name: 'audit',
    summary: "Judge a clone's recent changes, or a whole backlog, read-only",
    load: () => import('./commands/audit.js'),
  },
  {
    name: 'evidence',
    summary: 'Show what Proofgate reads from CI reports',
    load: () => import('./commands/evidence.js'),
  },
  { name: 'shell', summary: 'Check shell scripts and workflow run blocks', load: () => import('./commands/shell.js') },
  { name: 'plan', summary: 'Show what to do next, and what blocks what', load: () => import('./commands/plan.js') },
  { name: 'report', summary: 'File failure reports', load: () => import('./commands/report.js') },
  { name: 'hook', summary: 'Take one coding-agent hook event on stdin', load: () => import('./commands/hook.js') },
  {
    name: 'init',
    summary: 'Write the workflow, config and templates, or add agent hooks',
    load: () => import('./commands/init.js'),
  },
  { name: 'config', summary: 'Validate and print the config in force', load: () => import('./commands/config.js') },
  { name: 'serve', summary: 'Run the App', load: () => import('./commands/serve.js') },
  {
    name: 'key',
    summary: "Print a key for the App's report route or dashboard",
    load: () => import('./commands/key.js'),
  },
  {
    name: 'jobs',
    summary: 'List or retry the jobs that the running App has set aside',
    load: () => import('./commands/jobs.js'),
  },
  { name: 'mcp', summary: 'Serve the gates to a coding agent over stdio', load: () => import('./commands/mcp.js') },
];

import { existsSync } from 'node:fs';
import { tasksInFile, tasksOnGitHub } from '../planning/backlog.js';
import { makePlan, type Plan, type Task } from '../planning/rules/plan.js';
import { connect, parseSlug } from './connect.js';
import { loadSettings } from './settings.js';

/** `target` is `owner/repo` or a `.jsonl` file. */
export async function planBacklog(target: string, configFile?: string): Promise<{ plan: Plan; tasks: Task[] }> {
  const slug = existsSync(target) || /\.jsonl?$/i.test(target) ? undefined : parseSlug(target);
  const repo = slug && (await connect(slug));
  const { config } = await loadSettings(configFile, repo);
  const tasks = repo ? await tasksOnGitHub(repo) : await tasksInFile(target);
  return { plan: makePlan(tasks, config), tasks };
}

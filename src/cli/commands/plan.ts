import { type Command, Option } from 'commander';
import { renderMermaid, renderPlanText } from '../../planning/render/plan.js';
import { planBacklog } from '../backlog.js';
import { type CommonOptions, withCommonOptions } from '../options.js';
import { print, printJson, stdoutPalette } from '../output.js';

export function define(command: Command): void {
  withCommonOptions(command)
    .argument('<target>', 'owner/repo, or a .jsonl file of issues')
    .addOption(new Option('--mermaid', 'draw the dependency graph').conflicts('json'))
    .action(async (target: string, options: CommonOptions & { mermaid?: boolean }) => {
      const { plan, tasks } = await planBacklog(target, options.config);
      if (options.json) printJson(plan);
      else print(options.mermaid ? renderMermaid(plan, tasks) : renderPlanText(plan, tasks, stdoutPalette()));
    });
}

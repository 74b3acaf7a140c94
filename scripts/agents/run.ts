import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../../src/model/errors.js';
import type { FailureReport } from '../../src/model/failure-report.js';
import { tempFolder } from '../../test/support/processes.js';
import { AGENTS, type Agent } from './agents.js';
import { assertOnlyLoopback, rerunIsolated } from './isolation.js';
import { SCENARIOS, type Scenario } from './scenarios.js';
import { runTrial } from './trial.js';

const USAGE = `Usage: npm run agents -- <folder> [--agent name]... [--scenario name]... [--keep <folder>]

Drives real coding agents against a scripted model, and checks that all give the same reports.
Install them in <folder>, outside the checkout:

  npm install --prefix <folder> ${AGENTS.map((agent) => agent.package).join(' ')}`;

function chosen<Item extends { name: string }>(all: Item[], names: string[] = []): Item[] {
  const unknown = names.find((name) => !all.some((item) => item.name === name));
  if (unknown) throw new Error(`"${unknown}" is not one of ${all.map(({ name }) => name).join(', ')}.`);
  return all.filter(({ name }) => names.length === 0 || names.includes(name));
}

const identityOf = ({ type, title, fingerprint }: FailureReport): string => `${type} "${title}" ${fingerprint}`;

/** `first` is what the first agent reported, which all others must match. */
function faultIn(reports: FailureReport[], { expected }: Scenario, first?: FailureReport): string | undefined {
  const [report] = reports;
  if (reports.length !== (expected ? 1 : 0)) return `${reports.length} reports ${reports.map(identityOf).join('; ')}`;
  if (!expected) return undefined;
  if (report.type !== expected.type || !report.body.includes(expected.quotes))
    return `not a ${expected.type} that quotes "${expected.quotes}": ${identityOf(report)}`;
  if (report.status !== (expected.status ?? 'active')) return `${report.status}: ${report.statusReason}`;
  return first && identityOf(report) !== identityOf(first)
    ? `${identityOf(report)} differs from ${identityOf(first)}`
    : undefined;
}

async function countFaults(scenario: Scenario, agents: Agent[], modules: string, scratch: string): Promise<number> {
  let faults = 0;
  let first: FailureReport | undefined;
  const print = (what: string, fault: string | undefined): void => {
    console.log(`  ${fault ? 'FAIL' : 'ok  '} ${what}${fault ? `: ${fault}` : ''}`);
    if (fault) faults++;
  };
  console.log(`\n${scenario.name}`);
  for (const agent of agents) {
    try {
      const found = await runTrial(agent, scenario, modules, join(scratch, `${scenario.name}-${agent.name}`));
      for (const [source, reports] of Object.entries(found)) {
        const fault = faultIn(reports, scenario, first);
        if (!fault) first ??= reports[0];
        print(`${agent.name}, ${source}`, fault);
      }
    } catch (error) {
      print(agent.name, messageOf(error));
    }
  }
  if (first) console.log(`  ${identityOf(first)}`);
  return faults;
}

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      agent: { type: 'string', multiple: true },
      scenario: { type: 'string', multiple: true },
      keep: { type: 'string' },
      isolated: { type: 'boolean' },
    },
  });
  const modules = resolve(positionals[0] ?? '', 'node_modules');
  const [agents, scenarios] = [chosen(AGENTS, values.agent), chosen(SCENARIOS, values.scenario)];
  if (!positionals[0] || agents.some(({ program }) => !existsSync(join(modules, program)))) throw new Error(USAGE);
  if (!values.isolated) return rerunIsolated('--isolated');

  assertOnlyLoopback();
  if (values.keep) mkdirSync(values.keep, { recursive: true });
  const scratch = realpathSync(values.keep ? mkdtempSync(join(values.keep, 'run-')) : tempFolder());
  for (const agent of agents) {
    const { version } = JSON.parse(readFileSync(join(modules, agent.package, 'package.json'), 'utf8'));
    console.log(`${agent.package} ${version}`);
  }
  let faults = 0;
  for (const scenario of scenarios) faults += await countFaults(scenario, agents, modules, scratch);
  console.log(faults === 0 ? '\nAll agents gave the same reports.' : `\n${faults} checks failed.`);
  return faults === 0 ? 0 : 1;
}

process.exitCode = await main().catch((error: unknown) => {
  console.error(messageOf(error));
  return 2;
});

import { once } from 'node:events';
import { access, constants, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { addToSummary, type Backlog, judgeBacklog, loadBacklog } from '../../audit/audit.js';
import type { AuditSummary, JudgedItem } from '../../audit/backlog.js';
import { renderDashboard } from '../../audit/dashboard/page.js';
import { FileRivals } from '../../audit/pulls/file-rivals.js';
import type { Competitor } from '../../audit/pulls/rival-groups.js';
import { renderRivalGroups } from '../../audit/pulls/text.js';
import { renderAuditText } from '../../audit/text.js';
import type { LoadedConfig } from '../../config/schema.js';
import { InputError, messageOf } from '../../model/errors.js';
import type { IssueTemplate } from '../../model/issue-template.js';
import { looksForRivals } from '../../research/index.js';
import { plainLine } from '../../text/escape.js';
import { paragraphs } from '../../text/markdown.js';
import { plural } from '../../text/text.js';
import { auditPulls } from '../audit-pulls.js';
import { type BacklogOptions, type BacklogSource, openBacklog } from '../backlog-source.js';
import { type CommonOptions, withCommonOptions } from '../options.js';
import { note, print, stdoutPalette, toJson } from '../output.js';
import { startProgress } from '../progress.js';
import { loadTemplates, TEMPLATES_OPTION } from '../templates.js';

interface AuditOptions extends CommonOptions, BacklogOptions {
  html?: string;
  templates?: string;
  duplicates: boolean;
  pulls?: boolean;
  wait?: boolean;
}

const STATES = ['open', 'closed', 'all'];

function parseState(value: string): string {
  if (STATES.includes(value.toLowerCase())) return value.toLowerCase();
  throw new InputError(`--state must be one of ${STATES.join(', ')}.`);
}

function parseCount(value: string): number {
  if (/^[1-9]\d{0,5}$/.test(value)) return Number(value);
  throw new InputError(`--last must be a whole number such as 100, not "${value}".`);
}

const unwritable = (path: string) => (error: unknown) => {
  const reason = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'there is no such folder' : messageOf(error);
  throw new InputError(`Cannot write ${path}: ${reason}.`);
};

/** Checked first, so that a slip does not cost a long run. */
async function checkPagePath(path: string, target: string): Promise<void> {
  if (resolve(path) === resolve(target)) throw new InputError(`--html would overwrite the backlog, ${target}.`);
  await access(dirname(path), constants.W_OK).catch(unwritable(path));
}

async function load({ subject, rows, settings: { config } }: BacklogSource, options: AuditOptions): Promise<Backlog> {
  const duplicates = options.duplicates && config.research.duplicates;
  // Labels that the config does not name are tested only for a reader, and only where issues are compared anyway.
  const labels = config.issues['suggest-labels'].length > 0 || (duplicates && !options.json) ? config : undefined;
  const rivals = options.duplicates && looksForRivals(config) ? new FileRivals(config) : undefined;
  const progress = startProgress('Reading');
  const loading = loadBacklog(rivals?.noting(rows) ?? rows, { duplicates, labels, onRow: progress.advance });
  const backlog = await loading.finally(progress.stop);
  for (const { line, error } of backlog.badRows) note(plainLine(`${subject}, line ${line}, skipped: ${error}`));
  return { ...backlog, items: rivals?.telling(backlog.items) ?? backlog.items };
}

/** A change from a clone may have no number to be known by. */
function rowOf(judged: JudgedItem): object {
  if (!('commit' in judged)) return judged.result;
  return { commit: judged.commit, title: judged.pullRequest.title, ...judged.result };
}

async function judge(
  backlog: Backlog,
  settings: LoadedConfig,
  templates: IssueTemplate[],
  json = false,
): Promise<{ summary: AuditSummary; competitors: Competitor[] }> {
  const competitors: Competitor[] = [];
  const summary: AuditSummary = { issues: [], duplicates: [], failures: [], pullRequests: [] };
  // No progress bar when results print to a terminal: they show progress already, and would break up the bar.
  const isSilent = backlog.count === 0 || (json && process.stdout.isTTY);
  const progress = isSilent ? undefined : startProgress('Judging', backlog.count);
  try {
    for await (const judged of judgeBacklog(backlog, settings, templates)) {
      addToSummary(summary, judged);
      if ('pullRequest' in judged) {
        const { number, title } = judged.pullRequest;
        competitors.push({ number, title, rivals: judged.result.rivals });
      }
      if (json && !process.stdout.write(`${toJson(rowOf(judged))}\n`)) await once(process.stdout, 'drain');
      progress?.advance();
    }
  } finally {
    progress?.stop();
  }
  return { summary, competitors };
}

async function audit(target: string, options: AuditOptions): Promise<void> {
  if (options.pulls) return auditPulls(target, options);
  if (options.wait) throw new InputError('--wait goes with --pulls.');
  if (options.html) await checkPagePath(options.html, target);
  const source = await openBacklog(target, options);
  const { settings } = source;
  const templates = await loadTemplates(options.templates, source.repo);
  const backlog = await load(source, options);
  const { summary, competitors } = await judge(backlog, settings, templates, options.json);
  const { count, badRows, unindexed } = backlog;
  if (count === 0 && badRows.length > 0) throw new InputError(`No row of ${source.subject} could be read.`);

  const paint = stdoutPalette();
  if (!options.json) {
    const text = renderAuditText({ ...summary, labels: backlog.labels }, paint);
    print(paragraphs(text, renderRivalGroups(competitors, paint), paint.dim(plainLine(`Config: ${settings.source}`))));
  }
  if (badRows.length > 0) note(`Skipped ${plural(badRows.length, 'row')} that could not be read.`);
  if (unindexed > 0)
    note(`No duplicate can point at ${plural(unindexed, 'issue')} with a missing or repeated \`number\`.`);
  if (!options.html) return;
  const { subject, url } = source;
  const page = renderDashboard({ ...summary, subject, url, generatedAt: new Date().toISOString() });
  await writeFile(options.html, page).catch(unwritable(options.html));
  note(plainLine(`Wrote ${options.html}`));
}

export function define(command: Command): void {
  withCommonOptions(command)
    .argument(
      '[target]',
      'a clone, owner/repo, or a .jsonl file with an issue or a pull request on each line, or -',
      '.',
    )
    .option('--last <count>', "how many of a clone's changes", parseCount, 100)
    .option('--base <ref>', "the clone's branch; the default branch when absent")
    .option('--html <file>', 'also write the trends page')
    .option(...TEMPLATES_OPTION)
    .option('--no-duplicates', 'skip the search for duplicates and rivals')
    .addOption(
      new Option('--pulls', "judge a repository's open pull requests, and group rivals").conflicts([
        'html',
        'templates',
        'base',
        'last',
        'state',
      ]),
    )
    .option('--wait', 'with --pulls, wait for the rate limit however long it takes')
    .option('--state <state>', `which of a repository's issues: ${STATES.join(', ')}`, parseState, 'open')
    .action(audit);
}

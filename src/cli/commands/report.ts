import { type Command, Option } from 'commander';
import { destinationOf, flushQueue, linkFor, type Sender } from '../../failure-reports/delivery/deliver.js';
import type { Delivered } from '../../failure-reports/delivery/outcome.js';
import { type QueuedReport, readQueue } from '../../failure-reports/delivery/queue.js';
import { findClone } from '../../failure-reports/delivery/state.js';
import { readHistory } from '../../failure-reports/history.js';
import { describeDelivery, renderReportText, STOPPED } from '../../failure-reports/render/delivery.js';
import { describeReading, renderOverview } from '../../failure-reports/render/history.js';
import { reportSessions } from '../../failure-reports/report-sessions.js';
import { parseKind, WRITTEN_KINDS } from '../../failure-reports/rules/written-kind.js';
import { fileManualReport } from '../../failure-reports/written/manual-report.js';
import { readText } from '../../files/files.js';
import { InputError } from '../../model/errors.js';
import { BODY_LIMIT } from '../../model/limits.js';
import { plainLine } from '../../text/escape.js';
import { parseSlug } from '../connect.js';
import { type CommonOptions, withCommonOptions } from '../options.js';
import { EXIT, note, print, printJson } from '../output.js';
import { startProgress } from '../progress.js';
import { loadSettings } from '../settings.js';

interface Options extends CommonOptions {
  title?: string;
  body?: string;
  transcript?: string;
  repo?: string;
  dryRun?: boolean;
  only?: string[];
  listUnfiled?: boolean;
  flush?: boolean;
}

async function senderFor({ repo, config }: Options): Promise<Sender> {
  const slug = repo === undefined ? undefined : parseSlug(repo);
  if (repo !== undefined && !slug) throw new InputError('--repo takes owner/repo.');
  const clone = findClone(process.cwd());
  const settings = config ? await loadSettings(config) : undefined;
  const named = slug && { repo: `${slug.owner}/${slug.repo}`, host: slug.host };
  return { clone, ...(await destinationOf(clone, named)), direct: true, settings };
}

function describe({ report, delivery, advice }: Delivered, withMarkdown: boolean): string {
  if (!delivery) return renderReportText(report, advice);
  const outcome = `  ${describeDelivery(delivery, report)}`;
  if (!('problem' in delivery)) return `${plainLine(report.title)}\n${outcome}`;
  const head = withMarkdown || delivery.via === 'nowhere' ? `${renderReportText(report)}\n` : plainLine(report.title);
  return [head, outcome, ...(delivery.link ? [`  To file it yourself: ${delivery.link}`] : [])].join('\n');
}

function show(results: Delivered[], { json }: Options, whenEmpty: string, withMarkdown = false): void {
  if (json) printJson(results.map(({ report, ...rest }) => ({ ...report, ...rest })));
  else print(results.map((result) => describe(result, withMarkdown)).join('\n\n') || whenEmpty);
  if (!json && results.some(({ delivery }) => !delivery)) note('\nDry run: nothing was filed.');
  if (
    results.some(({ delivery }) => delivery && 'failed' in delivery && (delivery.failed || delivery.via === 'nowhere'))
  ) {
    process.exitCode = EXIT.failed;
  }
}

function list(entries: QueuedReport[], { json }: Options): void {
  if (json) {
    printJson(
      entries.map((entry) => ({
        ...entry.report,
        repo: entry.repo,
        seenAt: entry.seenAt,
        problem: entry.problem,
        link: linkFor(entry),
      })),
    );
    return;
  }
  const texts = entries.map((entry) => {
    const { report, repo = 'no repository', seenAt, problem } = entry;
    const stopped = report.status === 'stopped' && `${STOPPED} --flush tells its issue, if it has one.`;
    const lines = [
      `${report.title} (${report.type}, ${repo}, ${seenAt.slice(0, 10)})`,
      stopped,
      problem,
      linkFor(entry),
    ];
    return lines.flatMap((line) => (line ? plainLine(line) : [])).join('\n  ');
  });
  print(texts.join('\n\n') || 'There are no unfiled reports.');
}

async function workQueue(options: Options, sender: Sender): Promise<void> {
  const isWanted = ({ repo }: QueuedReport): boolean =>
    !options.repo || !repo || repo.toLowerCase() === sender.repo?.toLowerCase();
  const { entries, unreadable } = await readQueue();
  for (const file of unreadable)
    note(plainLine(`Skipped ${file}: it is damaged, or was written by a later Proofgate.`));
  if (!options.flush || options.dryRun) return list(entries.filter(isWanted), options);
  const results = await flushQueue(sender, isWanted);
  show(results, options, 'There are no unfiled reports.');
  if (results.some(({ delivery }) => delivery && 'problem' in delivery)) process.exitCode = EXIT.failed;
}

async function reportHistory(path: string, options: Options, sender: Sender): Promise<void> {
  const { config } = sender.settings ?? (await loadSettings(undefined));
  const history = await readHistory(path, (files) => startProgress('Reading', files));
  for (const line of describeReading(history)) note(line);
  const results = await reportSessions(history, config, sender, options);
  if (history.isFolder && options.dryRun && !options.json && results.length > 0) print(`${renderOverview(results)}\n`);
  show(results, options, `Nothing in ${history.isFolder ? 'these transcripts' : 'this transcript'} deserves a report.`);
}

async function report(typeName: string | undefined, options: Options): Promise<void> {
  const kind = typeName === undefined ? undefined : parseKind(typeName);
  if (typeName !== undefined && !kind)
    throw new InputError(`The type must be one of ${WRITTEN_KINDS.join(', ')}. A title goes after --title.`);
  const sender = await senderFor(options);
  const { title, body, transcript, dryRun } = options;
  if (options.only && transcript === undefined) throw new InputError('--only goes with --transcript.');
  if (options.flush || options.listUnfiled) return workQueue(options, sender);
  if (transcript !== undefined) return reportHistory(transcript, options, sender);
  if (title === undefined && body === undefined) {
    throw new InputError('Say what to report: --title and --body, or --transcript. See `proofgate report --help`.');
  }
  const text = body === undefined ? '' : await readText(body, BODY_LIMIT);
  const { repo, host, settings } = sender;
  show([await fileManualReport({ type: kind, title, body: text, repo, host, dryRun, settings })], options, '', true);
}

export function define(command: Command): void {
  const written = ['title', 'body'];
  withCommonOptions(command)
    .argument('[type]', `${WRITTEN_KINDS.join(', ')}; inferred when absent`)
    .option('--title <text>', 'taken from the body when absent')
    .option('--body <file>', 'Markdown, or - for standard input')
    .addOption(
      new Option('--transcript <path>', "file what a coding agent's session deserves, or a folder of them").conflicts(
        written,
      ),
    )
    .option('--repo <owner/repo>', "in place of the origin remote's")
    .option('--dry-run', 'print the reports and file nothing')
    .option('--only <id...>', "with --transcript, just these reports, by the ids that a folder's dry run lists")
    .addOption(
      new Option('--list-unfiled', 'show the queue, with a prefilled link for each').conflicts([
        ...written,
        'transcript',
        'flush',
      ]),
    )
    .addOption(new Option('--flush', 'send the queue').conflicts([...written, 'transcript']))
    .action(report);
}

import { existsSync, realpathSync } from 'node:fs';
import { appendFile, mkdir, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join, resolve } from 'node:path';
import { DEFAULTS } from '../../config/schema.js';
import { readText } from '../../files/files.js';
import { git, repositoryRoot } from '../../git/git.js';
import { readOrigin } from '../../git/origin.js';
import { isObject, type JsonObject } from '../../model/api-shapes.js';
import { InputError, messageOf } from '../../model/errors.js';
import { CONFIG_LIMIT } from '../../model/limits.js';
import { redact } from '../../redact/redact.js';
import { isAppSetUp } from '../delivery/app-client.js';
import { allowFilingDirectly, CONSENT_SETTING, mayFileDirectly } from '../delivery/deliver.js';
import { findClone, stateFolder } from '../delivery/state.js';
import { trackIncidents } from '../judge-sessions.js';
import { AGENT_NAMES, type Agent, isAgent } from '../rules/hook-payload.js';
import { recall } from './memory.js';
import { HOOK_SETTINGS, type HookSettings } from './settings.js';
import { writeBrief } from './write-brief.js';

const OWN_COMMAND = /(?:proofgate|cli\.js)["']? hook(?: --agent \w+)?(?: --brief)?$/;
const GIVES_BRIEF = /(?:proofgate|cli\.js)\W{0,2} hook --agent \w+ --brief"/;

/** `proofgate` where the agent will find it by that name, else this installation by its path. */
function hookCommand(agent: Agent): string {
  // What npx and npm scripts add to PATH is gone once they end.
  const lasting = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const isOnPath = lasting.some((folder) => existsSync(join(folder, 'proofgate')));
  const quoted = (path: string): string =>
    process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
  return `${isOnPath ? 'proofgate' : `node ${quoted(realpathSync(process.argv[1] ?? ''))}`} hook --agent ${agent}`;
}

async function readSettings(path: string, name: string): Promise<JsonObject> {
  const text = existsSync(path) ? await readText(path, CONFIG_LIMIT) : '';
  let json: unknown;
  try {
    json = JSON.parse(text.trim() || '{}');
  } catch (error) {
    throw new InputError(`${name} is not valid JSON, so it was left as it is: ${redact(messageOf(error))}`);
  }
  const hooks = isObject(json) ? (json.hooks ?? {}) : undefined;
  if (isObject(json) && isObject(hooks)) return json;
  throw new InputError(`${name} was left as it is: it must hold an object, and so must its \`hooks\`.`);
}

/** Drops Proofgate's handlers, also from a group that they share with others. */
function withoutOwn(entries: unknown[]): unknown[] {
  return entries.flatMap((entry) => {
    if (!isObject(entry)) return [entry];
    if (!Array.isArray(entry.hooks)) return OWN_COMMAND.test(String(entry.command ?? entry.bash)) ? [] : [entry];
    const hooks = withoutOwn(entry.hooks);
    return hooks.length === 0 && entry.hooks.length > 0 ? [] : [{ ...entry, hooks }];
  });
}

function withHooks(json: JsonObject, settings: HookSettings, command: string, brief: boolean): JsonObject {
  const hooks = { ...(json.hooks as JsonObject | undefined) };
  for (const [event, matcher] of Object.entries(settings.events)) {
    const entries = hooks[event] ?? [];
    if (!Array.isArray(entries))
      throw new InputError(`${settings.file} was left as it is: \`hooks.${event}\` must be a list.`);
    const givesBrief = brief && event.toLowerCase() === 'sessionstart';
    hooks[event] = [...withoutOwn(entries), settings.entry(givesBrief ? `${command} --brief` : command, matcher)];
  }
  return { ...settings.base, ...json, hooks };
}

async function keepOutOfCommits(root: string, file: string): Promise<void> {
  const exclude = (await git(['rev-parse', '--git-path', 'info/exclude'], root))?.trim();
  if (!exclude || (await git(['check-ignore', '--no-index', file], root))) return;
  await mkdir(dirname(resolve(root, exclude)), { recursive: true });
  await appendFile(resolve(root, exclude), `\n/${file}\n`);
}

async function describeDestination(root: string, agent: Agent): Promise<string[]> {
  const slug = await readOrigin(root);
  const repo = slug ? `${slug.owner}/${slug.repo}` : 'the repository that `origin` names';
  const isDirect = await mayFileDirectly(root);
  if (isAppSetUp()) {
    const otherwise = isDirect ? 'they are filed on GitHub with your token' : 'they stay on this machine';
    return [
      `Reports go to the App at ${redact(process.env.PROOFGATE_URL ?? '')}, which files them as issues in ${repo}.`,
      `Where the agent runs without PROOFGATE_URL and PROOFGATE_KEY, ${otherwise}.`,
    ];
  }
  if (isDirect) {
    return [
      `Reports are filed on GitHub as issues in ${repo}, with your token and in your name.`,
      `To stop that: git config --unset ${CONSENT_SETTING}`,
    ];
  }
  return [
    `Nothing is sent: reports wait in ${redact(stateFolder('queue'))} (see \`proofgate report --list-unfiled\`).`,
    `To have them filed in ${repo}, set PROOFGATE_URL and PROOFGATE_KEY, or run \`proofgate init --hooks ${agent} --file-directly\`.`,
  ];
}

/** Writes the first brief from the sessions that are remembered already, and shows it. */
async function startBrief(root: string): Promise<string[]> {
  const clone = findClone(root);
  const history = await recall(clone.key);
  const lines = await trackIncidents(history, { config: DEFAULTS.config, root })
    .then((tracked) => writeBrief(clone, history, tracked))
    .catch((): string[] => []);
  const lead =
    'Each session starts with at most five lines on what keeps failing in this clone (--no-brief ends that).';
  return lines.length > 0 ? [`${lead} Today:`, ...lines.map((line) => `  ${line}`)] : [`${lead} So far, nothing does.`];
}

export interface HookInstallation {
  agent: string;
  fileDirectly?: boolean;
  /** Whether each session starts with the brief. When absent, that stays as it is. */
  brief?: boolean;
  cwd?: string;
}

/** Adds the hooks to an agent's settings in this clone, keeping all else. Gives the lines to print. */
export async function installHooks({
  agent: name,
  fileDirectly,
  brief,
  cwd = process.cwd(),
}: HookInstallation): Promise<string[]> {
  const agent = name.toLowerCase().replace(/-(?:code|cli)$/, '');
  if (!isAgent(agent))
    throw new InputError(`--hooks takes one of ${Object.keys(AGENT_NAMES).join(', ')}, not "${name}".`);
  const root = (await repositoryRoot(cwd)) ?? resolve(cwd);
  const settings = HOOK_SETTINGS[agent];
  const path = join(root, settings.file);
  const command = hookCommand(agent);
  const before = await readSettings(path, settings.file);
  const givesBrief = brief ?? GIVES_BRIEF.test(JSON.stringify(before.hooks ?? {}));
  const json = withHooks(before, settings, command, givesBrief);
  if (fileDirectly && !(await allowFilingDirectly(root))) {
    throw new InputError('--file-directly is recorded in the git config of a clone, and this folder is not in one.');
  }
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, `${JSON.stringify(json, null, 2)}\n`);
  if (settings.personal) await keepOutOfCommits(root, settings.file);
  const sharing = command.startsWith('proofgate')
    ? 'If you commit that file, the hooks run for everyone who uses it; --file-directly stays with this clone.'
    : 'That file now holds the path of this installation, so do not commit it.';
  return [
    `${AGENT_NAMES[agent]} hooks are in ${settings.file}.`,
    ...(settings.personal ? [] : [sharing]),
    ...(settings.remark ? [settings.remark] : []),
    'A report holds a redacted excerpt of a failing command and its error and, for a false completion, ' +
      "a task's subject or a sentence of the agent's. Prompts and edits are never sent.",
    ...(await describeDestination(root, agent)),
    ...(givesBrief
      ? await startBrief(root)
      : ['Add --brief to start each session with a few lines on what keeps failing in this clone.']),
  ];
}

import { existsSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Command, Option } from 'commander';
import type { Config } from '../../config/schema.js';
import { readText } from '../../files/files.js';
import { repositoryRoot } from '../../git/git.js';
import { InputError } from '../../model/errors.js';
import { countSeverity } from '../../model/finding.js';
import { CONFIG_LIMIT, PAYLOAD_LIMIT } from '../../model/limits.js';
import { checkShell, isIgnored } from '../../shell/check-shell.js';
import { changedFile, type ShellSource, wholeFile } from '../../shell/rules/sources.js';
import { findShellFiles, stagedShellFiles } from '../../shell/shell-files.js';
import { plainLine } from '../../text/escape.js';
import { renderFindingsText } from '../../text/terminal.js';
import { plural } from '../../text/text.js';
import { anyCase, type CommonOptions, withCommonOptions } from '../options.js';
import { EXIT, print, printJson, stdoutPalette } from '../output.js';
import { loadSettings } from '../settings.js';

interface Options extends CommonOptions {
  staged?: boolean;
  workflows?: boolean;
  failOn: 'critical' | 'warning' | 'never';
}

const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path);
const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

async function stagedSources(paths: string[], { workflows }: Options, config: Config): Promise<ShellSource[]> {
  return (await stagedShellFiles(paths))
    .filter(({ file }) => !isIgnored(file.path, config) && (!workflows || paths.length > 0 || isYaml(file.path)))
    .map(({ file, text }) => changedFile(file, text));
}

/** A file that is named is checked whatever it is called. In a folder, only scripts and workflows are. */
async function sourcesOnDisk(
  paths: string[],
  { workflows }: Options,
  root: string,
  config: Config,
): Promise<ShellSource[]> {
  const found = async (folder: string): Promise<string[]> =>
    (await findShellFiles(folder)).filter((path) => {
      const inRepository = relative(root, path).replaceAll('\\', '/');
      return !isIgnored(inRepository.startsWith('..') ? relative(folder, path) : inRepository, config);
    });
  const named = paths.length > 0 || workflows ? paths : ['.'];
  const files = await Promise.all(named.map((path) => (isFolder(path) ? found(path) : [path])));
  if (workflows) files.push((await found(relative('.', root) || '.')).filter(isYaml));
  const sources: ShellSource[] = [];
  for (const path of new Set(files.flat()))
    sources.push(wholeFile(path, await readText(path, PAYLOAD_LIMIT), isYaml(path)));
  return sources;
}

const FAIL_ON = ['critical', 'warning', 'never'];

export function define(command: Command): void {
  withCommonOptions(command)
    .argument('[path...]', 'scripts, workflows or folders; `-` for standard input (default: this folder)')
    .option('--staged', 'check only the lines staged in git')
    .option('--workflows', "check the repository's workflows and composite actions")
    .addOption(
      new Option('--fail-on <severity>', 'what makes the exit code 1')
        .choices(FAIL_ON)
        .argParser(anyCase(FAIL_ON))
        .default('critical'),
    )
    .action(async (paths: string[], options: Options) => {
      const missing = paths.find((path) => path !== '-' && !existsSync(path));
      if (missing) throw new InputError(`Cannot read ${missing}: there is no such file or folder.`);
      const [{ config, source }, root = '.'] = await Promise.all([loadSettings(options.config), repositoryRoot()]);
      const sources = await (options.staged
        ? stagedSources(paths, options, config)
        : sourcesOnDisk(paths, options, root, config));
      const readInRoot = async (path: string): Promise<string | undefined> =>
        existsSync(join(root, path)) ? readText(join(root, path), CONFIG_LIMIT) : undefined;
      const findings = await checkShell(sources, readInRoot, config);

      const [critical, warnings] = [countSeverity(findings, 'CRITICAL'), countSeverity(findings, 'WARNING')];
      const counts = `${critical} critical, ${plural(warnings, 'warning')}, ${countSeverity(findings, 'INFO')} info`;
      if (options.json) printJson(findings);
      else {
        if (findings.length > 0) print(`${renderFindingsText(findings, stdoutPalette())}\n`);
        print(`Checked ${plural(sources.length, 'file')}: ${counts}. Config: ${plainLine(source)}`);
      }
      const failing = { critical, warning: critical + warnings, never: 0 }[options.failOn];
      process.exitCode = failing > 0 ? EXIT.failed : EXIT.passed;
    });
}

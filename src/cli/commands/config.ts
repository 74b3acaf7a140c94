import type { Command } from 'commander';
import { Document, isScalar } from 'yaml';
import type { Config } from '../../config/schema.js';
import { plainText } from '../../text/escape.js';
import { type CommonOptions, withCommonOptions } from '../options.js';
import { note, print, printJson } from '../output.js';
import { loadSettings } from '../settings.js';

function toYaml(config: Config): string {
  const document = new Document(config);
  const threshold = document.getIn(['issues', 'threshold'], true);
  // The one value that means something else once it is copied into a config.
  if (isScalar(threshold) && config.issues['bug-threshold'] === undefined)
    threshold.comment = ' the default, which bugs ignore. If you set it, it holds for bugs too';
  return String(document);
}

export function define(command: Command): void {
  withCommonOptions(command).action(async (options: CommonOptions) => {
    const { config, source } = await loadSettings(options.config);
    if (options.json) {
      note(`Config: ${plainText(source)}`);
      printJson(config);
    } else print(plainText(`# Config: ${source}\n${toYaml(config).trimEnd()}`));
  });
}

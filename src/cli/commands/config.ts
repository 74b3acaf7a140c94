import type { Command } from 'commander';
import { stringify } from 'yaml';
import { plainText } from '../../text/escape.js';
import { type CommonOptions, withCommonOptions } from '../options.js';
import { note, print, printJson } from '../output.js';
import { loadSettings } from '../settings.js';

export function define(command: Command): void {
  withCommonOptions(command).action(async (options: CommonOptions) => {
    const { config, source } = await loadSettings(options.config);
    if (options.json) {
      note(`Config: ${plainText(source)}`);
      printJson(config);
    } else print(plainText(`# Config: ${source}\n${stringify(config).trimEnd()}`));
  });
}

import type { Config } from '../config/schema.js';
import { locate } from '../findings/location.js';
import type { Finding } from '../model/finding.js';
import { addedLines } from '../model/patch.js';
import type { ChangedFile } from '../model/pull-request.js';
import { isShellTarget } from '../shell/targets.js';

export async function checkChangedShell(
  files: readonly ChangedFile[],
  _readFile: (path: string) => Promise<string | undefined>,
  config: Config,
): Promise<Finding[]> {
  if (!config.shell.enabled) return [];
  return files.filter(isShellTarget).flatMap(({ path, patch }) =>
    addedLines(patch)
      .filter(({ text }) => /\bcurl\b[^|]*\| *(?:ba)?sh\b/.test(text))
      .map(({ line }) => ({
        rule: 'shell/download-to-shell',
        location: locate(path, line),
        severity: 'WARNING',
        category: 'security',
        description: 'A download is piped to a shell.',
        fix: 'Save it to a file and verify its checksum first.',
        source: 'shell',
      })),
  );
}

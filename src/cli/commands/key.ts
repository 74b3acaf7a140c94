import type { Command } from 'commander';
import { loadDotEnv } from '../../app/environment.js';
import { KEY_SCOPES, makeKey } from '../../app/keys.js';
import { InputError } from '../../model/errors.js';
import { parseSlug } from '../connect.js';
import { note, print, printJson } from '../output.js';

export function define(command: Command): void {
  command
    .argument('<owner/repo>', 'the one repository that the key is good for')
    .option('--scope <scope>', '`report` to file failure reports, `read` to see the dashboard', 'report')
    .option('--json', 'print JSON alone on stdout')
    .action((target: string, options: { scope: string; json?: boolean }) => {
      const slug = parseSlug(target);
      if (!slug) throw new InputError(`Expected a repository as owner/repo, not "${target}".`);
      const scope = KEY_SCOPES.find((name) => name === options.scope.toLowerCase());
      if (!scope) throw new InputError(`--scope must be report or read, not "${options.scope}".`);
      loadDotEnv();
      const secret = process.env.PROOFGATE_KEY_SECRET;
      if (!secret) {
        throw new InputError(
          'PROOFGATE_KEY_SECRET is not set. Give the App and this command the same one, say from `openssl rand -hex 32`.',
        );
      }
      const repository = `${slug.owner}/${slug.repo}`;
      const { key, id } = makeKey(secret, repository, scope);
      if (options.json) return printJson({ key, id, scope, repository });
      print(key);
      note(`A ${scope} key for ${repository}, with the id ${id}. To revoke it, list that id under \`revoked-keys\`.`);
    });
}

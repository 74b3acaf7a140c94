import { git } from '../../git/git.js';

/** Consent is kept in the clone's own git config, which no commit can change. A hooks file could be committed. */
export const CONSENT_SETTING = 'proofgate.fileDirectly';

export async function mayFileDirectly(cwd: string): Promise<boolean> {
  return (await git(['config', '--local', '--bool', CONSENT_SETTING], cwd))?.trim() === 'true';
}

export async function allowFilingDirectly(cwd: string): Promise<boolean> {
  return (await git(['config', '--local', CONSENT_SETTING, 'true'], cwd)) !== undefined;
}

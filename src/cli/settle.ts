import { DEFAULTS } from '../config/schema.js';
import { findClone } from '../failure-reports/delivery/state.js';
import { settleSessions } from '../failure-reports/hooks/settle.js';
import { loadSettings } from './settings.js';

/**
 * Runs in a hook's background process. Nobody would see an error here, so a faulty setting falls back to its
 * default.
 */
export async function settle(ended?: string, transcript?: string): Promise<void> {
  const { config } = await loadSettings(undefined).catch(() => DEFAULTS);
  if (!/^[1-9]\d*$/.test(process.env.PROOFGATE_FAILURE_THRESHOLD?.trim() ?? ''))
    delete process.env.PROOFGATE_FAILURE_THRESHOLD;
  await settleSessions({ clone: findClone(process.cwd()), config, ended, transcript });
}

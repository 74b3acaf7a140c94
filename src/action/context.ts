import { loadConfig } from '../github/config.js';
import type { GateContext } from '../github/context.js';
import { fetchTemplates, orNone } from '../issues/templates/from-github.js';
import { InputError } from '../model/errors.js';
import { fetchedResearch, withCheckout } from '../research/index.js';
import { lazy, memoised } from '../text/memo.js';
import { log } from './log.js';
import type { ActionRun } from './runner.js';

/** For work on issues, where the config is the default branch's. A bad one fails the run. */
export const gateContext = memoised(async ({ repo, inputs, workspace }: ActionRun): Promise<GateContext> => {
  const settings = await loadConfig(repo, { path: inputs.config });
  if (settings.problem) throw new InputError(`The config is not valid.\n${settings.problem}`);
  const templates = lazy(() => orNone(fetchTemplates(repo, log), log));
  return { repo, settings, templates, research: withCheckout(fetchedResearch(repo), workspace), dryRun: inputs.dryRun };
});

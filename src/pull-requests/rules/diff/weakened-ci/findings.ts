import type { Finding } from '../../../../model/finding.js';
import { locate } from '../../../../model/finding.js';
import { groupBy } from '../../../../text/group-by.js';
import { wording } from '../../../../text/wordings.js';
import type { Diff, DiffFile } from '../diff.js';
import { quoteLine } from '../hunks.js';
import { turnedDown } from './dials.js';
import { strictFlagsDropped, testsLeftOut } from './flags.js';
import { isOwnConfig, looserOwnConfig } from './own-config.js';
import type { Loosening } from './setting-lines.js';
import { removedSteps, runsCommands, silencedSteps } from './steps.js';
import { TOOL_DIALS } from './tool-dials.js';

const SAMPLES = wording(
  /(?:^|\/)(?:_*fixtures?_*|test[_-]?data|_*snapshots?_*|examples?|samples?|templates?|node_modules|vendor)\//i,
  'examples/shop/package.json',
);
/** These are settings, though their names or folders make them tests. */
const TEST_SETTINGS = wording(
  /(?:^|\/)(?:conftest\.py|(?:spec|test|rails)_helper\.rb|pytest\.ini|tsconfig[\w.-]*\.json|[\w.-]+\.config\.\w+)$/,
  'tests/conftest.py',
);

const MANIFEST = wording(
  /(?:^|\/)(?:package\.json|Cargo\.toml|pyproject\.toml|go\.mod|pom\.xml|build\.gradle[\w.]*|\w[\w.]*\.csproj)$/,
  'web/package.json',
);

const holdsSettings = (file: DiffFile): boolean =>
  !SAMPLES.test(file.path) && (file.kind === 'settings' || runsCommands(file) || TEST_SETTINGS.test(file.path));

function describe({ says, before, after }: Loosening): string {
  const [old, now] = [before && quoteLine(before.text), after && quoteLine(after.text)];
  if (!old || !now) return old ? `${says}: ${old} was removed.` : `${says}${now ? `: ${now}` : ''}.`;
  return before?.kind === 'context' ? `${says}: ${old} gets ${now}.` : `${says}: ${old} became ${now}.`;
}

function loosenings({ files }: Diff): Loosening[] {
  const settings = files.filter((file) => holdsSettings(file) && !isOwnConfig(file));
  const pipelines = settings.filter(runsCommands);
  const kept = settings.filter(({ status }) => status !== 'removed');
  const isOld = ({ file }: Loosening): boolean => file.status !== 'added';
  const found = [
    ...silencedSteps(pipelines),
    ...turnedDown(kept, TOOL_DIALS).filter(isOld),
    ...kept.flatMap(testsLeftOut),
    ...strictFlagsDropped(kept),
    ...removedSteps(pipelines),
  ];
  // When a whole package is deleted, the loss of its steps and settings is no loosening.
  const removesPackage = settings.some(({ status, path }) => status === 'removed' && MANIFEST.test(path));
  return [
    ...files.filter(isOwnConfig).flatMap(looserOwnConfig),
    ...found.filter(({ after }) => after || !removesPackage),
  ];
}

/** Each edit that lets CI pass what it would have failed. */
export function weakenedCi(diff: Diff): Finding[] {
  const placeOf = ({ file, before, after }: Loosening): string => locate(file.path, (after ?? before)?.line);
  return [...groupBy(loosenings(diff), placeOf)].flatMap(([location, [first]]): Finding[] =>
    first
      ? [
          {
            rule: 'weakened-ci',
            location,
            severity: 'WARNING',
            category: 'testing',
            description: describe(first),
            fix: 'Mend what fails and undo this, or say in the description why less is enough.',
            source: 'diff',
          },
        ]
      : [],
  );
}

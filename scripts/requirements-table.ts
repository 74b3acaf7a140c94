import { builtInDefinition, CATALOGUE, requiredBy } from '../src/config/requirements/catalogue.js';
import { table } from '../src/text/markdown.js';

export const REQUIREMENTS_PAGE = 'docs/pull-requests.md';

const TITLES: Record<string, string> = {
  default: 'Every pull request',
  'thorough rigor': 'Thorough rigor',
  'breaking change': '`feat!:`, or a `BREAKING CHANGE:` footer',
};

function row(source: string): string[] {
  const ids = requiredBy(source).map(({ id, core = builtInDefinition(id)?.core }) =>
    core ? `**\`${id}\`**` : `\`${id}\``,
  );
  return [TITLES[source] ?? (source.endsWith(' lens') ? `The ${source}` : `\`${source}\``), ids.join(', ')];
}

/** The page with its table of who requires what, made from the requirements' own definitions. */
export function withRequirementsTable(page: string): string {
  const named = CATALOGUE.flatMap((requirement) => requirement.requiredBy).map((by) =>
    typeof by === 'string' ? by : by.source,
  );
  const lenses = named.filter((source) => source.endsWith(' lens'));
  const sources = new Set([...Object.keys(TITLES), ...named.filter((source) => !lenses.includes(source)), ...lenses]);
  return page.replace(/^\| Source +\| Requires.*(?:\n\|.*)+/m, () =>
    table(['Source', 'Requires'], [...sources].map(row)),
  );
}

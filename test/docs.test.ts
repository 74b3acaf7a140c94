import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { REQUIREMENTS_PAGE, withRequirementsTable } from '../scripts/requirements-table.js';
import { BUILT_IN_REQUIREMENTS } from '../src/config/requirements/catalogue.js';
import { parseConfig } from '../src/index.js';

const read = (path) => readFileSync(path, 'utf8');
const PAGES = [
  'README.md',
  'SECURITY.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const CONFIG_KEYS = Object.keys(JSON.parse(read('schema.json')).properties);
const anchorsOf = (path) =>
  [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(PAGES)('%s has no broken link', (page) => {
  const links = [
    ...read(page)
      .replace(/```[\s\S]*?```/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g),
  ];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('shows only configs that are valid', () => {
  const examples = PAGES.flatMap((page) => [...read(page).matchAll(/```yaml\n([\s\S]*?)```/g)].map(([, text]) => text));
  const configs = [
    read('.github/proofgate.yml'),
    ...examples.filter((text) => CONFIG_KEYS.includes(Object.keys(parse(text))[0])),
  ];
  expect(configs.length).toBeGreaterThan(5);
  for (const text of configs) expect(() => parseConfig(text), text).not.toThrow();
});

it('names every input, output, config key and requirement', () => {
  const { inputs, outputs } = parse(read('action.yml'));
  const absent = (page, names) => names.filter((name) => !new RegExp(`\`${name}[\`.]|${name}:`).test(read(page)));
  expect(absent('docs/action.md', Object.keys({ ...inputs, ...outputs }))).toEqual([]);
  expect(
    absent(
      'docs/config.md',
      CONFIG_KEYS.filter((key) => key !== 'version'),
    ),
  ).toEqual([]);
  expect(absent('docs/pull-requests.md', BUILT_IN_REQUIREMENTS)).toEqual([]);
});

it('describes every folder of the source', () => {
  const folders = readdirSync('src').filter((name) => !name.includes('.'));
  expect(folders.filter((name) => !read('docs/architecture.md').includes(`${name}/`))).toEqual([]);
});

it('has the table of requirements that the catalogue gives', () => {
  const page = read(REQUIREMENTS_PAGE);
  expect(page).toContain('| Source | Requires |');
  expect(page).toBe(withRequirementsTable(page));
});

import type { Block } from '../../../markdown/document.js';
import type { IssueTemplate } from '../../../model/issue-template.js';

/** A link, without what differs between two links to one thing. */
export interface Address {
  host: string;
  folders: string[];
  /** What a playground keeps in the query or after the `#`. */
  payload: string;
}

const BARE_LINK = /https?:\/\/[^\s<>"'`)\]\\]*[\w/=]/g;
const CODE_HOST = /^(?:git(?:hub|lab)\.|bitbucket\.org$|codeberg\.org$)/;
/** These open a repository of GitHub's as it is, under `/github/<owner>/<name>`. */
const IMPORTER = /^(?:stackblitz\.com|codesandbox\.io)$/;
const SETTING = /^(?:file|terminal|title|view|tab|preset|theme|lang|version|mode|edition|ts|target|utm_\w+|ref)$/;
/** Where a playground opens with nothing in it. */
const BLANK_PAGE = /^(?:play|playground|repl|try|sandbox|editor|edit|pen|gist|dashboard|[sp]|en|index\.html)$/;
const NEW_FROM_TEMPLATE = /^(?:new|fork)$/;
const SITES_OWN_PAGE = /^(?:orgs|users|topics|sponsors|search|settings|marketplace)$/;
/** On these sites, the first folder of a path is a user. */
const PEOPLE_FIRST = /^(?:codepen\.io|gist\.github\.com)$/;

export const isCodeHost = (host: string): boolean => CODE_HOST.test(host);

/** Those in markup, and those that stand bare in the text. */
export const linksOf = ({ links, text }: Pick<Block, 'links' | 'text'>): string[] => [
  ...links,
  ...(text.match(BARE_LINK) ?? []),
];

export function addressOf(link: string): Address | undefined {
  const url = /^[\w-]+(?:\.[\w-]+)+\//.test(link) ? `https://${link}` : link;
  if (!/^https?:/i.test(url) || !URL.canParse(url)) return undefined;
  const { hostname, pathname, searchParams, hash } = new URL(url);
  const host = hostname.replace(/^www\./, '');
  const path = pathname.toLowerCase().replace(/(?:\.git|\/tree\/(?:main|master))?\/*$/, '');
  const given = [...searchParams].filter(([key]) => !SETTING.test(key)).map(([, value]) => value);
  return {
    host,
    folders: path.split('/').filter(Boolean),
    payload: isCodeHost(host) ? '' : given.join('') + hash.replace(/^#\/?/, ''),
  };
}

function keyOf({ host, folders, payload }: Address): string {
  const imported = IMPORTER.test(host) ? folders.slice(0, 2).indexOf('github') : -1;
  return (imported === -1 ? [host, ...folders, payload] : ['github.com', ...folders.slice(imported + 1), '']).join('/');
}

function isProfile({ host, folders }: Address): boolean {
  const [first = '', ...rest] = folders;
  if (isCodeHost(host)) return rest.length === 0 || SITES_OWN_PAGE.test(first);
  if (/^(?:u|user)$/.test(first)) return rest.length <= 1;
  return rest.length === 0 && (first.startsWith('@') || (PEOPLE_FIRST.test(host) && !/^[\da-f]{20,}$/.test(first)));
}

function isBlank({ host, folders, payload }: Address): boolean {
  if (payload !== '' || isCodeHost(host)) return false;
  const [first, ...rest] = folders.filter((folder) => !BLANK_PAGE.test(folder));
  if (first !== undefined) return NEW_FROM_TEMPLATE.test(first) && rest.length <= 1;
  // A link to a subdomain such as `x7k2.csb.app` needs no path to lead to a saved project.
  const names = host.split('.');
  return folders.length > 0 || names.length <= 2 || BLANK_PAGE.test(names[0] ?? '');
}

/** The repository of an issue's own page. */
export function projectOf(issueUrl = ''): Address | undefined {
  const address = addressOf(issueUrl);
  return address && { ...address, folders: address.folders.slice(0, 2) };
}

/**
 * A test for links that lead to no work of the author's: the form's own links, a blank playground, a profile, or the
 * project itself.
 */
export function emptyLinkTest(templates: readonly IssueTemplate[], project?: Address): (link: string) => boolean {
  const given = [project, ...templates.flatMap(({ links = [] }) => links).map(addressOf)];
  const keys = new Set(given.flatMap((address) => (address ? keyOf(address) : [])));
  return (link) => {
    const address = addressOf(link);
    return address !== undefined && (keys.has(keyOf(address)) || isProfile(address) || isBlank(address));
  };
}

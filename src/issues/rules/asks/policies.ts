import type { Config } from '../../../config/schema.js';
import { type Address, addressOf, isCodeHost, linksOf } from '../own-words/links.js';
import type { Ask } from './questions.js';
import type { AskContext, Report } from './report.js';
import { isOlder } from './versions.js';

/** On a code host, these pages of a repository are discussions, and so no reproduction. */
const DISCUSSION = /^(?:issues|pulls?|merge_requests|discussions|wikis?)$/;

function isDiscussion({ host, folders }: Address): boolean {
  const page = folders[folders.includes('-') ? folders.indexOf('-') + 1 : 2] ?? '';
  return (
    folders[0] === 'user-attachments' ||
    (DISCUSSION.test(page) && (isCodeHost(host) || /^\d+$/.test(folders.at(-1) ?? '')))
  );
}

const startsWith = (folders: string[], start: string[]): boolean => start.every((folder, at) => folders[at] === folder);

function isReproductionOn(place: string, link: string, project: Address | undefined): boolean {
  const address = addressOf(link);
  if (!address || isDiscussion(address)) return false;
  if (address.host === project?.host && startsWith(address.folders, project.folders)) return false;
  const [name = '', ...folders] = place.replace(/^www\.|\/$/g, '').split('/');
  return `.${address.host}`.endsWith(`.${name}`) && startsWith(address.folders, folders);
}

export function reproductionLinkAsk({ report, own }: AskContext, config: Config): Ask | undefined {
  const hosts = config.issues['reproduction-hosts'];
  const isLinked = hosts.some((host) => report.links.some((link) => isReproductionOn(host, link, own.project)));
  if (hosts.length === 0 || isLinked) return undefined;
  const places = hosts.map((host) => `\`${host}\``).join(' or ');
  const gaveEmptyLink = own.document.blocks.some((block) => linksOf(block).some(own.isEmptyLink));
  const why = gaveEmptyLink
    ? 'A starter, an empty playground or a front page does not show the fault, so please link your own saved copy.'
    : 'This project needs one for every bug.';
  return { need: 'link', text: `Could you link a small reproduction on ${places}? ${why}` };
}

/** "It worked in 2.9 and fails in 3.1" is about 3.1, so the newest version that is named decides. */
export function supportedVersionAsk({ versions, isUnreleased }: Report, config: Config): Ask | undefined {
  const oldest = config.issues['oldest-version']?.toString();
  if (!oldest || isUnreleased || !versions[0] || !versions.every((version) => isOlder(version, oldest)))
    return undefined;
  return {
    need: 'version',
    text: `Version ${versions[0]} is no longer supported. Does it still happen in ${oldest} or later, and in which version?`,
  };
}

import type { Config } from '../../../config/schema.js';
import type { Ask } from './questions.js';
import type { Report } from './report.js';
import { isOlder } from './versions.js';

/** On a code host, these pages hold no reproduction. */
const DISCUSSION = /\/(?:issues|pull|discussions|wiki|user-attachments)\b/;

function isReproductionOn(host: string, link: string): boolean {
  const address = link.toLowerCase().replace(/^.*?:\/\/(?:www\.)?/, '');
  const [name = '', ...folders] = host.replace(/\/$/, '').split('/');
  const own = address.split(/[/?#]/, 1)[0] ?? '';
  const path = address.slice(own.length);
  if (DISCUSSION.test(path) || !path.startsWith(['', ...folders].join('/'))) return false;
  // A link to a sandbox site's front page is no reproduction, but a link to a subdomain can be one.
  return own.endsWith(`.${name}`) || (own === name && path.length > 1);
}

export function reproductionLinkAsk({ links }: Report, config: Config): Ask | undefined {
  const hosts = config.issues['reproduction-hosts'];
  if (hosts.length === 0 || hosts.some((host) => links.some((link) => isReproductionOn(host, link)))) return undefined;
  const places = hosts.map((host) => `\`${host}\``).join(' or ');
  return {
    need: 'link',
    text: `Could you link a small reproduction on ${places}? This project needs one for every bug.`,
  };
}

/** "It worked in 2.9 and fails in 3.1" is about 3.1, so the newest version that is named decides. */
export function supportedVersionAsk({ versions }: Report, config: Config): Ask | undefined {
  const oldest = config.issues['oldest-version']?.toString();
  if (!oldest || !versions[0] || !versions.every((version) => isOlder(version, oldest))) return undefined;
  return {
    need: 'version',
    text: `Version ${versions[0]} is no longer supported. Does it still happen in ${oldest} or later, and in which version?`,
  };
}

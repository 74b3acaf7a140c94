import { anyWording, wordingTable } from '../../../text/wordings.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { broken } from './outcomes.js';
import { visibleProse, withoutBotText } from './visible-text.js';

interface Picture {
  /** Without its query, which only sizes or signs it. */
  address: string;
  /** All that was written to show it. */
  markup: string;
}

const UPLOAD =
  /https:\/\/(?:[^\s/]{1,100}\/(?:user-attachments\/assets|[\w-]{1,39}\/[\w.-]{1,100}\/assets\/\d{1,12})|(?:private-)?user-images\.githubusercontent\.com)\/[\w/.-]{0,200}\w/;

/** The first group of each is the address. GitHub shows no video from elsewhere, so a link to one counts. */
export const PICTURE_FORMS = wordingTable(
  { pattern: /!\[[^[\]]{0,500}\]\(\s?<?([^\s)>]{1,2000})/g, example: '![The dialog](https://example.com/a)' },
  {
    pattern: /<(?:img|video|source)\b[^<>]{0,1000}?\bsrc(?:set)?=["']?([^\s"'<>]{1,2000})[^<>]{0,1000}/gi,
    example: '<img width="300" src="https://example.com/a">',
  },
  {
    // GitHub turns an uploaded video into a bare address.
    pattern: new RegExp(`(?<!src=["']?)(${UPLOAD.source})`, 'g'),
    example: 'https://github.com/user-attachments/assets/0f8c1a',
  },
  {
    pattern: /(https?:\/\/[^\s)>"']{1,500}\.(?:mp4|mov|webm))\b/gi,
    example: '[A recording](https://example.com/demo.mp4)',
  },
  {
    pattern:
      /(https:\/\/(?:www\.)?(?:youtu\.be|youtube\.com\/watch|loom\.com\/share|vimeo\.com|asciinema\.org\/a)[/?][\w=-]{1,100})/gi,
    example: 'https://www.loom.com/share/12ab',
  },
);

/** Review bots and agents add badges, buttons and icons, which show nothing of the change. */
const BADGE = anyWording(
  {
    pattern: /(?:\/|\bimg\.)(?:badge(?:s|n)?|shields|buttons?)[/.]/,
    example: '![](https://example.com/badge/ci.png)',
  },
  { pattern: /[_-](?:badge|button|logo|icon)\.\w{3,4}\b/, example: '![](https://example.com/coverage_badge.png)' },
  { pattern: /\/(?:logo|icons?|favicon|avatars?|emojis?)[/.]/, example: '![](https://example.com/icons/tick.png)' },
  { pattern: /\.svg\b/, example: '![](https://example.com/ci.svg)' },
  { pattern: /\bopen[ -]in[ -]/, example: '![Open in Web](https://example.com/web.png)' },
  { pattern: /[?&]branch=/, example: '![](https://example.com/acme/app.png?branch=main)' },
  {
    pattern: /(?:!\[|alt=["'])(?:(?:build|ci|coverage) status|build|ci|coverage|badge|licen[sc]e|version)["'\]]/,
    example: '![Build Status](https://example.com/acme/app.png)',
  },
);
const ICON_SIZE = /\b(?:width|height)=["']?[1-4]?\d(?:px)?(?![\d%])/i;
const LINK_TO_PICTURE = /https?:\/\/[^\s)>"']{1,500}\.(?:png|jpe?g|gif|webp|avif)\b/i;
const REFERENCED = /!\[([^[\]]{0,500})\](?:\[([^[\]]{0,100})\]|(?!\())/g;
const DEFINITION = /^ {0,3}\[([^[\]]{1,100})\]:[ \t]*(\S+)/gm;

/** A video on YouTube is named by its query. */
const withoutQuery = (address: string): string => address.replace(/(?<!\/watch)[?#].*/, '');

function picturesIn(text: string): Picture[] {
  const defined = new Map([...text.matchAll(DEFINITION)].map(([, name = '', url]) => [name.toLowerCase(), url]));
  const referenced = [...text.matchAll(REFERENCED)].flatMap(([markup, alt = '', name]) => {
    const address = defined.get((name || alt).toLowerCase());
    return address ? [[`${markup} ${address}`, address]] : [];
  });
  return [...PICTURE_FORMS.flatMap(({ pattern }) => [...text.matchAll(pattern)]), ...referenced].map(
    ([markup = '', address = '']) => ({ markup, address: withoutQuery(address) }),
  );
}

function isDecoration({ address, markup }: Picture): boolean {
  // A placeholder such as `![screenshot](url)` has no dot or slash.
  if (!/[./]/.test(address) || ICON_SIZE.test(markup)) return true;
  // An upload is the author's, even if it is a screenshot of a badge.
  return !UPLOAD.test(address) && BADGE.test(markup);
}

export function weighPicture({ shows }: Requirement, { pullRequest, facts }: Case): Evidence | undefined {
  if (shows !== 'image') return undefined;
  const text = visibleProse(withoutBotText(pullRequest.body, facts.templates));
  const ofTemplates = new Set(facts.templates?.flatMap(picturesIn).map(({ address }) => address));
  const pictures = picturesIn(text);
  if (pictures.some((picture) => !isDecoration(picture) && !ofTemplates.has(picture.address)))
    return { status: 'stated', evidence: 'The description has a picture or a video.' };
  if (pictures.length > 0)
    return broken(
      "The description's only pictures are badges, icons, placeholders or the template's own.",
      'description',
    );
  const lack = LINK_TO_PICTURE.test(text) ? 'links to a picture, but does not show it' : 'has no picture or video';
  return broken(`The description ${lack}.`, 'description');
}

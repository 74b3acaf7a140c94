import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { broken } from './outcomes.js';
import { visibleProse } from './visible-text.js';

interface Form {
  /** Its first group is the address. */
  pattern: RegExp;
  example: string;
}

export const PICTURE_FORMS: Form[] = [
  { pattern: /!\[[^[\]]{0,500}\]\(\s?<?([^\s)>]{1,2000})/g, example: '![The dialog](https://example.com/a)' },
  {
    pattern: /<(?:img|video|source)\b[^<>]{0,1000}?\bsrc(?:set)?=["']?([^\s"'<>]{1,2000})/gi,
    example: '<img width="300" src="https://example.com/a">',
  },
  {
    // GitHub turns an uploaded video into a bare address.
    pattern: /(https:\/\/[^\s/]{1,100}\/(?:user-attachments|[\w-]{1,39}\/[\w.-]{1,100})\/assets\/[\w/-]{1,100})/g,
    example: 'https://github.com/user-attachments/assets/0f8c1a',
  },
  {
    pattern: /(https?:\/\/[^\s)>"']{1,500}\.(?:png|jpe?g|gif|webp|avif|mp4|mov|webm))\b/gi,
    example: '[A recording](https://example.com/demo.mp4)',
  },
  {
    pattern:
      /(https:\/\/(?:www\.)?(?:youtu\.be|youtube\.com\/watch|loom\.com\/share|vimeo\.com|asciinema\.org\/a)[/?][\w=-]{1,100})/gi,
    example: 'https://www.loom.com/share/12ab',
  },
];

/** Review bots and agents add badges and buttons, which show nothing of the change. */
const BADGE = /\bbadges?\b|shields\.io|\.svg(?:$|[?#])|open-in-|\/button\./i;
const REFERENCED = /!\[[^[\]]{0,500}\]\[([^[\]]{1,100})\]/g;
const DEFINITION = /^ {0,3}\[([^[\]]{1,100})\]:[ \t]*(\S+)/gm;

function picturesIn(body: string): string[] {
  const text = visibleProse(body);
  const used = new Set([...text.matchAll(REFERENCED)].map(([, name]) => name));
  const referenced = [...text.matchAll(DEFINITION)].filter(([, name]) => used.has(name));
  return [
    ...PICTURE_FORMS.flatMap(({ pattern }) => [...text.matchAll(pattern)].map(([, address = '']) => address)),
    ...referenced.map(([, , address = '']) => address),
  ];
}

export function weighPicture({ shows }: Requirement, { pullRequest, facts }: Case): Evidence | undefined {
  if (shows !== 'image') return undefined;
  const ofTemplates = new Set(facts.templates?.flatMap(picturesIn));
  // A placeholder such as `![screenshot](url)` has no dot or slash.
  const isOwn = (address: string): boolean => /[./]/.test(address) && !BADGE.test(address) && !ofTemplates.has(address);
  return picturesIn(pullRequest.body).some(isOwn)
    ? { status: 'stated', evidence: 'The description has a picture or a video.' }
    : broken('The description has no picture or video.', 'description');
}

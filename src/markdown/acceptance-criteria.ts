import type { Config } from '../config/schema.js';
import { splitSentences } from '../text/sentences.js';
import { phrases, wording } from '../text/wordings.js';
import type { Block, Document } from './document.js';
import { sectionRole } from './prose.js';

export interface AcceptanceCriterion {
  text: string;
  line: number;
  checked?: boolean;
  priority?: 'must' | 'should' | 'nice';
}

const MUST_MARKER = phrases(
  { pattern: /^\W*(?:must|required|mandatory|p0)\b/, example: 'Must: sort by date' },
  { pattern: /[([](?:must|required|p0)\b/, example: 'Sort by date (required)' },
);
const SHOULD_MARKER = phrases(
  { pattern: /^\W*(?:should|p1)\b/, example: 'Should: sort by date' },
  { pattern: /[([](?:should|p1)\b/, example: 'Sort by date (P1)' },
);
const NICE_MARKER = phrases(
  { pattern: /^\W*(?:nice|could|may|optional|stretch|bonus|p[23])\b/, example: 'Could: sort by date' },
  { pattern: /\bnice[ -]to[ -]have/, example: 'Sorting is nice to have' },
  { pattern: /[([](?:nice|could|optional|stretch|p[23])[)\]]/, example: 'Sort by date (optional)' },
);
const PRIORITIES = [
  ['nice', NICE_MARKER],
  ['must', MUST_MARKER],
  ['should', SHOULD_MARKER],
  ['must', wording(/\b(?:must|shall)\b/i, 'The list must be sorted')],
  ['should', wording(/\bshould\b/i, 'The list should be sorted')],
] as const;
const SCENARIO_START = wording(/^\W{0,3}(?:\w+(?:[ -]to)?(?:[ -]have)?\W{1,4})?given\b/i, 'Must: Given an empty cart');
const SCENARIO_STEP = wording(/^\W{0,3}(?:when|then|and|but)\b/i, 'Then the total is 0');
const RANK_HEADING = /^(?:must|should|could|nice)$/;
const OPENS_WITH_RANK = wording(/^(?:must|should|could|nice|required|optional|stretch)\b/, 'stretch goals');
const GHERKIN = /^(?:gherkin|feature|cucumber)$/i;
/** A box that the author ticks about themselves is part of a template. */
const ABOUT_THE_AUTHOR = phrases(
  { pattern: /^(?:i|my|yes|no|there is|this (?:is|issue))\b/, example: 'I have read the guide' },
  { pattern: /\?$/, example: 'Is it a regression?' },
);
const SHOULD_AS_VERB = wording(/\w should\b/i, 'The export should be sorted');
const MAX_CRITERIA = 200;

function priorityOf(text: string): AcceptanceCriterion['priority'] {
  return PRIORITIES.find(([, pattern]) => pattern.test(text))?.[0];
}

function textsOf({ kind, text, language }: Block, inSection: boolean): string[] {
  if (kind === 'code') {
    const isScenario = GHERKIN.test(language ?? '') || (inSection && /^ *given\b/im.test(text));
    const lines = isScenario ? text.split('\n', MAX_CRITERIA).map((line) => line.trim()) : [];
    return lines.filter((line) => SCENARIO_START.test(line) || SCENARIO_STEP.test(line));
  }
  if (kind !== 'paragraph') return [text];
  if (!inSection && !/\b(?:given|when|then)\b/i.test(text)) return [];
  return splitSentences(text).flatMap((sentence) => sentence.split(/ (?=Given\b|GIVEN\b)/));
}

interface Place {
  inSection: boolean;
  /** Under a heading that is about something else. */
  elsewhere: boolean;
  priority?: AcceptanceCriterion['priority'];
}

function placesOf(document: Document, config: Config): Map<Block, Place> {
  const places = new Map<Block, Place>();
  for (const section of document.sections) {
    const role = sectionRole(section, config);
    const priority = OPENS_WITH_RANK.test(section.heading) ? priorityOf(section.heading) : undefined;
    if (!role && !priority) continue;
    const own = role === 'acceptance-criteria' || RANK_HEADING.test(section.heading);
    for (const block of section.blocks) {
      const outer = places.get(block);
      const elsewhere = role !== undefined && !['problem', 'expected', 'edge-cases', 'verification'].includes(role);
      places.set(block, {
        inSection: own || outer?.inSection === true,
        elsewhere,
        priority: priority ?? outer?.priority,
      });
    }
  }
  return places;
}

/** A quick check that spares most issues the full search. */
function mayHoldCriteria({ blocks, sections }: Document, config: Config): boolean {
  return (
    blocks.some(
      ({ checked, text, kind, language = '' }) =>
        checked !== undefined || (kind === 'code' ? GHERKIN.test(language) : /given\b/i.test(text)),
    ) ||
    sections.some(
      (section) => sectionRole(section, config) === 'acceptance-criteria' || RANK_HEADING.test(section.heading),
    )
  );
}

/**
 * What stands under an acceptance heading, and Given/When/Then scenarios anywhere. An issue without that heading has its
 * task list taken instead.
 */
export function acceptanceCriteria(document: Document, config: Config): AcceptanceCriterion[] {
  if (!mayHoldCriteria(document, config)) return [];
  const places = placesOf(document, config);
  const blocks = document.blocks.filter(({ filler, quoted }) => !filler && !quoted);
  const hasSection = blocks.some((block) => places.get(block)?.inSection);
  const hasList = blocks.some((block) => block.kind === 'item' && places.get(block)?.inSection);
  const found: (AcceptanceCriterion & { listed: boolean })[] = [];
  let scenario: AcceptanceCriterion | undefined;
  blocks.forEach((block, at) => {
    const { inSection = false, elsewhere = false, priority } = places.get(block) ?? {};
    const { line, checked, kind } = block;
    const isHeaderRow = kind === 'row' && blocks[at - 1]?.kind !== 'row';
    if (found.length >= MAX_CRITERIA || isHeaderRow) return;
    const isTask = !hasSection && checked !== undefined && !elsewhere && !ABOUT_THE_AUTHOR.test(block.text);
    // A paragraph beside a list introduces it.
    const listed = isTask || (inSection && (kind !== 'paragraph' || !hasList));
    for (const text of textsOf(block, inSection).slice(0, MAX_CRITERIA)) {
      const goesOn =
        SCENARIO_STEP.test(text) && !(/^\W{0,3}when\b/i.test(text) && /\bthen\b/i.test(scenario?.text ?? ''));
      if (scenario && goesOn && scenario.text.length < 1000) scenario.text += ` ${text}`;
      else {
        const criterion = { text, line, checked, priority, listed };
        scenario =
          SCENARIO_START.test(text) || (inSection && /^when\b/i.test(text) && kind !== 'item') ? criterion : undefined;
        if (listed || scenario) found.push(criterion);
      }
    }
  });
  return found
    .filter(({ text, listed }) => (listed ? !text.endsWith(':') : /\bthen\b/i.test(text)))
    .map(({ text, line, checked, priority }) => ({ text, line, checked, priority: priority ?? priorityOf(text) }));
}

/**
 * The criteria that must be met. One without a priority must. So must "the export should…", unless another criterion
 * says "must".
 */
export function mustHaves(criteria: AcceptanceCriterion[]): AcceptanceCriterion[] {
  const ranks = criteria.some(({ priority }) => priority === 'must');
  const isPlainVerb = (text: string): boolean => SHOULD_AS_VERB.test(text) && !SHOULD_MARKER.test(text);
  return criteria.filter(
    ({ text, priority = 'must' }) => priority === 'must' || (priority === 'should' && !ranks && isPlainVerb(text)),
  );
}

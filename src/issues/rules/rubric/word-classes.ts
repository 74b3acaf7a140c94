import { HEADING_ALIASES } from '../../../markdown/headings.js';
import { stemsOf } from '../../../markdown/lexicon.js';
import { hashOf, isCharacter, type Word } from '../../../markdown/words.js';
import { lazy } from '../../../text/memo.js';

/**
 * - `grammar`: holds an English sentence together
 * - `empty`: fits any issue, and so says nothing of this one
 * - `rubric`: the rubric's own vocabulary, with which anyone can stuff an issue
 * - `foreign`: shows that the text is not English
 * - `content`: all the rest
 */
export type WordClass = 'grammar' | 'empty' | 'rubric' | 'foreign' | 'content';

const GRAMMAR = `a an the this that these those it its i we you they he she me my our your their them us is are was were be
  been being am do does did has have had will would can could may might shall of in on at to for from by with without into
  about as and or but if so because than not no there here which what who how why where all any some each also only just
  still again after before while up out over off more most other such very too ? _url _ref`;
const EMPTY = `thing something anything everything nothing stuff please pls plz thanks thank hi hello hey help asap really
  good bad great nice better best well properly correctly important work broken wrong make get need want like try know think
  improve improvement happen now sometimes always soon many much lot various several etc section text content detail
  describe define consider include list state identify provide clear clearly relevant appropriate proper follow above below
  exist done tbd todo na xxx foo bar blah asdf sample annoying urgent app one way use guys someone anyone everyone yes none
  every today yesterday anymore totally completely`;
const RUBRIC = `must should given when then testable measurable specific complete prioritized happy path edge case latency
  throughput documentation label technical process compliance quality stakeholder high medium low user root could`;
const FOREIGN = `el la los las que del una por para con cuando pero se es en le les des est une pas dans pour avec je der
  das und nicht ist ein eine ich mit wenn wird auf não uma um ao il di che non della het een niet van yang dan tidak saya
  nie jest bir och att inte ikke`;

const classes = lazy(() => {
  const byStem = new Map<number, WordClass>();
  const lists: [WordClass, string][] = [
    ['foreign', FOREIGN],
    [
      'rubric',
      `${Object.values(HEADING_ALIASES)
        .join(' ')
        .replace(/[^\sa-z]+/g, ' ')} ${RUBRIC}`,
    ],
    ['empty', EMPTY],
    ['grammar', GRAMMAR],
  ];
  for (const [name, list] of lists)
    for (const stem of stemsOf(list.replace(/\s+/g, ' '))) byStem.set(hashOf(stem), name);
  return byStem;
});

function isAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 0x7f) return false;
  return true;
}

export function classOf(word: Word): WordClass {
  if (isCharacter(word)) return 'foreign';
  return classes().get(word.hash) ?? (isAscii(word.stem) ? 'content' : 'foreign');
}

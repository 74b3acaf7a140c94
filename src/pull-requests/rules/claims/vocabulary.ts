import { words } from './words.js';

export type Verb = 'add' | 'update' | 'remove' | 'rename' | 'document' | 'cover' | 'include';

const FORMS: Record<Verb, string> = {
  add: 'add adds added create creates created write writes wrote written introduce introduces introduced implemented gains',
  update: `update updates updated extend extends extended expand expands expanded adjust adjusts adjusted revise revises
    revised modify modifies modified changed edited refresh refreshes refreshed rewrite rewrites rewrote rewritten
    clarify clarifies clarified improve improves improved strengthen strengthens strengthened regenerate regenerates regenerated`,
  remove: 'remove removes removed delete deletes deleted drop drops dropped',
  rename: 'rename renames renamed',
  document: 'document documents documented',
  cover: 'cover covers covered',
  include: 'include includes included contains',
};

export const VERBS = new Map(
  Object.entries(FORMS).flatMap(([verb, forms]) => [...words(forms)].map((form) => [form, verb as Verb] as const)),
);

/** Who a sentence may begin with and still speak of this change: "I", "this PR", "the fix". */
export const AUTHORS = words("i we i've we've this it pr request change changes commit patch fix");

/** They may stand between the author and the verb. */
export const ASIDES = words('also then just only have has now additionally finally further yes so pull');

/** A sentence that begins with one of these is about something else, where others begin with the author's work. */
export const OTHER_SUBJECTS = words(`the a an these those each every all some any users people they you he she there
  when if while after before since because previously currently once to in on for with without by`);

/** After these, a verb belongs to a clause about something else: "a script that builds and adds tests". */
export const SUBORDINATORS = words('that which who when whenever where while whether if how until unless because');

/** Plans, wishes, requests and denials. */
export const HEDGES =
  words(`not no never without will would should could can cannot may might must need needs please you
  your todo let's maybe consider want plan happy`);

/** They end the name of a thing: "a test | for the parser". */
export const LINKS = words(`to for in into on of with from by at as about around under across against via per inside
  within after before so that which where when whose because since if but instead using like alongside here too
  accordingly regarding throughout is are was were has have had now also still it there how why what`);

/** What tests and docs do. These end the name of a thing too: "a test | confirming the order". */
export const PURPOSES = words(`cover verify ensure check assert confirm reproduce prove exercise validate pin lock guard
  demonstrate show match mirror describe explain document note mention reflect list fail pass catch drive`);

export const JOINERS = words(', and or and/or plus + &');

import { SaxesParser } from 'saxes';
import { InputError } from '../../../model/errors.js';
import type { Splitter } from '../format.js';

export type Attributes = Record<string, string | undefined>;

/** `name` is the element that opens, closes or holds the text; `parents` are those around it, outermost first. */
export type XmlEvent = { name: string; parents: readonly string[] } & (
  | { type: 'open'; attributes: Attributes }
  | { type: 'text'; text: string }
  | { type: 'close' }
);

export function isRoot(event: XmlEvent, name: string): boolean {
  return event.type === 'open' && event.parents.length === 0 && event.name === name;
}

/** A longer text or attribute may lose its end. */
const MAX_TEXT_LENGTH = 32_768;
const MAX_DEPTH = 500;

/** Test runners copy raw output into their reports. These XML errors cannot hide an element, so they are ignored. */
const HARMLESS = new Set(['disallowed character.', 'the string "]]>" is disallowed in char data.']);

/** saxes would read on from a bare `&` to the next `;`, across tags. So a noncharacter stands in for it. */
const BARE_AMPERSAND = /&(?!#\d{1,7};|#x[\da-fA-F]{1,6};|[a-zA-Z_][\w.-]{0,30};)/g;
const LONGEST_REFERENCE = 33;
const STAND_IN = '\ufdd0';

const restored = (text: string): string => text.replaceAll(STAND_IN, '&');

/** The two private members of saxes that it offers no option for. */
interface ParserInternals {
  text: string;
  isChar(code: number): boolean;
}

class ReportParser extends SaxesParser {
  declaresEntities = false;
  ending = false;

  override fail(message: string): this {
    if (HARMLESS.has(message)) return this;
    if (message === 'undefined entity.') {
      if (!this.declaresEntities) return this;
      throw new InputError(`Line ${this.line} uses an XML entity of the file's own, and those are never expanded.`);
    }
    throw new InputError(
      this.ending
        ? `The report is cut off: its XML ends early, at line ${this.line}.`
        : `The XML is broken at line ${this.line}: ${message.slice(0, 100)}`,
    );
  }
}

export function splitXml(emit: (event: XmlEvent) => void): Splitter {
  const parser = new ReportParser({ defaultXMLVersion: '1.0', forceXMLVersion: true });
  const internals = parser as unknown as ParserInternals;
  // Allows references such as `&#27;`, which coloured output leaves behind.
  internals.isChar = (code) => code <= 0x10ffff;
  const parents: string[] = [];
  let held = '';
  let hasStandIn = false;
  const emitText = (text: string): void =>
    emit({ type: 'text', name: parents.at(-1) ?? '', parents, text: hasStandIn ? restored(text) : text });
  const parse = (text: string): void => {
    const safe = text.replace(BARE_AMPERSAND, STAND_IN);
    hasStandIn ||= safe !== text;
    parser.write(safe);
  };

  parser.on('doctype', (doctype) => {
    parser.declaresEntities = doctype.includes('<!ENTITY') || doctype.length >= MAX_TEXT_LENGTH;
  });
  parser.on('opentag', (tag) => {
    if (parents.length === MAX_DEPTH) throw new InputError(`The XML is nested over ${MAX_DEPTH} levels deep.`);
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    const attributes = tag.attributes as Record<string, string>;
    if (hasStandIn) for (const [key, value] of Object.entries(attributes)) attributes[key] = restored(value);
    emit({ type: 'open', name, parents, attributes });
    parents.push(name);
  });
  parser.on('closetag', () => emit({ type: 'close', name: parents.pop() ?? '', parents }));
  parser.on('text', emitText);
  parser.on('cdata', emitText);

  return {
    write(chunk) {
      const text = held + chunk;
      // The start of a reference waits for its end.
      const ampersand = text.slice(-LONGEST_REFERENCE).lastIndexOf('&');
      held = ampersand === -1 ? '' : text.slice(-LONGEST_REFERENCE).slice(ampersand);
      parse(text.slice(0, text.length - held.length));
      // saxes gathers a text node whole, and one `<system-out>` can be most of the file.
      if (internals.text.length > MAX_TEXT_LENGTH) internals.text = internals.text.slice(0, MAX_TEXT_LENGTH);
    },
    end() {
      parse(held);
      parser.ending = true;
      parser.close();
    },
  };
}

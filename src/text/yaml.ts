import { Document, LineCounter, type ParseOptions, parseDocument, type SchemaOptions, YAMLParseError } from 'yaml';
import { InputError, messageOf } from '../model/errors.js';

/** Never throws: every fault is in the document's `errors`. The library itself overflows the stack on deep nesting. */
export function parseYamlDocument(text: string, options: ParseOptions & SchemaOptions): Document {
  try {
    return parseDocument(text, { ...options, prettyErrors: false, logLevel: 'error' });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const document = new Document();
    document.errors.push(new YAMLParseError([0, 0], 'RESOURCE_EXHAUSTION', 'It is nested too deeply'));
    return document;
  }
}

/** YAML whose scalars all stay text. `subject` opens the message of an error, as in "bug.yml is broken YAML". */
export function parseYamlAsText(text: string, subject: string): unknown {
  const lineCounter = new LineCounter();
  // Looking for repeated keys takes quadratic time.
  const document = parseYamlDocument(text, { lineCounter, schema: 'failsafe', uniqueKeys: false });
  const broken = (cause: string): InputError => new InputError(`${subject} is broken YAML: ${cause}.`);
  const [error] = document.errors;
  if (error) {
    const { line, col } = lineCounter.linePos(error.pos[0]);
    throw broken(`${error.message} at line ${line}, column ${col}`);
  }
  try {
    return document.toJS();
  } catch (cause) {
    throw broken(messageOf(cause));
  }
}

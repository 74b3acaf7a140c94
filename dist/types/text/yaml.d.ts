import { Document, type ParseOptions, type SchemaOptions } from 'yaml';
/** Never throws: every fault is in the document's `errors`. The library itself overflows the stack on deep nesting. */
export declare function parseYamlDocument(text: string, options: ParseOptions & SchemaOptions): Document;
/** YAML whose scalars all stay text. `subject` opens the message of an error, as in "bug.yml is broken YAML". */
export declare function parseYamlAsText(text: string, subject: string): unknown;

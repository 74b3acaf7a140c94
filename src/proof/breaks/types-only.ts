import { descendants } from '../../languages/breaks/tree.js';
import type { ChangedCode } from './break.js';
import { readParsed } from './source.js';

const ONLY_TYPES = /\.(?:d\.[cm]?ts|pyi)$/;

/** A file's text in two parts, without comments and layout. */
async function typesAndCode(path: string, text: string): Promise<{ types: string; code: string } | undefined> {
  if (ONLY_TYPES.test(path)) return { types: text.replace(/\s/g, ''), code: '' };
  const syntax = (await readParsed(path, text))?.syntax;
  if (!syntax) return undefined;
  const sides = { types: '', code: '' };
  const isSetAside = (why: string | undefined): boolean => why === 'type' || why === 'comment';
  for (const node of descendants(syntax.root, (other) => isSetAside(syntax.inert.get(other)))) {
    const why = syntax.inert.get(node);
    if (why === 'type') sides.types += node.text.replace(/\s/g, '');
    else if (why === 'comment' || /^[;,()]$/.test(node.type)) continue;
    else if (node.children.length === 0 || node.type === 'string_content') sides.code += `${node.text} `;
    // Without its brackets and indentation, the shape of the tree tells what belongs to what.
    else if (/^(?:block|arguments|argument_list|binary_\w+)$/.test(node.type))
      sides.code += `${node.type}${node.children.filter((child) => child.isNamed && !isSetAside(syntax.inert.get(child))).length} `;
  }
  return { types: sides.types, code: sides.code.trim() };
}

/** Whether types changed, and nothing else but comments and layout. No test that only runs the code can notice that. */
export async function changesOnlyTypes(files: ChangedCode[]): Promise<boolean> {
  let changesTypes = false;
  for (const { path, before = '', after } of files) {
    const [old, now] = [await typesAndCode(path, before), await typesAndCode(path, after)];
    if (!old || !now || old.code !== now.code) return false;
    changesTypes ||= old.types !== now.types;
  }
  return changesTypes;
}

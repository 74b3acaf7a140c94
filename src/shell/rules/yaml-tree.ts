import { isAlias, isMap, isScalar, isSeq, LineCounter, type Node, visit, type YAMLError } from 'yaml';
import { parseYamlDocument } from '../../text/yaml.js';

/** A YAML file whose nodes keep their places in the text, with aliases followed on the way down. */
export class YamlTree {
  readonly root: unknown;
  readonly error?: YAMLError;
  private readonly lines = new LineCounter();
  /** Resolved in one pass, since the library searches the whole document for each alias. */
  private readonly targets = new Map<unknown, Node | undefined>();

  constructor(private readonly source: string) {
    const document = parseYamlDocument(source, { lineCounter: this.lines, uniqueKeys: false });
    this.root = document.contents;
    [this.error] = document.errors;
    if (this.error) return;
    const anchors = new Map<string, Node>();
    visit(document, {
      Node: (_key, node) => {
        if (isAlias(node)) this.targets.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
  }

  lineAt(offset: number): number {
    return this.lines.linePos(offset).line;
  }

  at(node: unknown, ...[key, ...rest]: string[]): unknown {
    const resolved = isAlias(node) ? this.targets.get(node) : node;
    if (key === undefined) return resolved;
    return isMap(resolved) ? this.at(resolved.get(key, true), ...rest) : undefined;
  }

  written({ range }: Node): string {
    return range ? this.source.slice(range[0], range[1]) : '';
  }

  /** A scalar's value, or a collection as it is written. */
  text(node: unknown, ...keys: string[]): string {
    const found = this.at(node, ...keys);
    if (isScalar(found)) return String(found.value ?? '');
    return isMap(found) || isSeq(found) ? this.written(found) : '';
  }
}

import type { Span } from '../../language/diagnostic';
import { declareVertices } from '../declare';
import type { Draft } from '../draft';
import type { Field } from '../text/fields';

export interface GraphNode {
  readonly vertex: number;
  /** Where it is first mentioned. */
  readonly id: Field;
  label?: string;
}

/** A graph whose nodes can be named only at the end of the file, when all their labels are known. */
export class LabelledGraph {
  private readonly byId = new Map<string, GraphNode>();

  constructor(private readonly draft: Draft) {
    draft.traits.add('labels');
  }

  get nodes(): GraphNode[] {
    return [...this.byId.values()];
  }

  /** The node with this id, added when it is new. */
  node(id: Field): GraphNode {
    const key = this.byId.has(id.text) ? id.text : id.text.normalize('NFC');
    let node = this.byId.get(key);
    if (!node) {
      this.draft.checkSize(this.byId.size + 1, id);
      node = { vertex: this.byId.size, id };
      this.byId.set(key, node);
    }
    return node;
  }

  arc(from: GraphNode, to: GraphNode, weight: number, span: Span): void {
    this.draft.arc(from.vertex, to.vertex, weight, span, from.id.text);
  }

  /** Makes the nodes vertices. One whose name is empty goes by its id. */
  finish(nameOf: (node: GraphNode) => string): void {
    const declarations = this.nodes.map((node) => ({ id: node.id.text, name: nameOf(node), span: node.id }));
    declareVertices(declarations, this.draft);
  }
}

import type { Draft } from '../draft';
import { type GraphNode, LabelledGraph } from '../graph/labelledGraph';
import { tooLarge } from '../importError';
import { isDrawnAsTypeOnly, noteTypeImports } from '../imports/depcruise';
import { IMPORT_LIMITS } from '../limits';
import { nameOfId, RULE_CLASS } from './ids';
import { labelOf } from './labels';
import { DotNotices } from './notices';
import { type DotAttributes, DotParser, type DotVisitor } from './parser';
import type { DotToken } from './tokens';

/** CMake draws a key to its shapes as a small graph of its own. */
const CMAKE_LEGEND = /^legendNode\d+$/;

interface Edge {
  readonly tail: GraphNode;
  readonly head: GraphNode;
  attributes: DotAttributes;
  readonly place: DotToken;
}

/** Reads a Graphviz digraph: each edge is an arc, with its `weight` or 1. */
export function readDot(text: string, draft: Draft): void {
  const reader = new DotReader(draft);
  new DotParser(text, reader).parse();
  reader.finish();
}

class DotReader implements DotVisitor<GraphNode> {
  private readonly nodes: LabelledGraph;
  private readonly notices: DotNotices;
  /** An edge with a key, or any in a strict graph, can be stated again, so it waits here for its last attributes. */
  private readonly held = new Map<string, Edge>();
  /** The attributes of each node that decide what it shows. */
  private readonly looks: DotAttributes[] = [];
  private isStrict = false;
  private isCruise = false;
  private legend: DotToken | undefined;
  private typeImports = 0;

  constructor(private readonly draft: Draft) {
    this.nodes = new LabelledGraph(draft);
    this.notices = new DotNotices(draft);
  }

  graph(name: string, isStrict: boolean): void {
    this.isStrict = isStrict;
    this.isCruise = name === 'dependency-cruiser output';
  }

  attribute(name: string): void {
    this.notices.attribute(name);
  }

  node(id: DotToken, defaults: DotAttributes, own: DotAttributes): GraphNode | undefined {
    if (CMAKE_LEGEND.test(id.text)) {
      this.legend ??= id;
      if (this.draft.options.labels) return undefined;
    }
    const node = this.nodes.node(id);
    const earlier = (this.looks[node.vertex] ??= defaults);
    if (own.label ?? own.shape)
      this.looks[node.vertex] = { label: own.label ?? earlier.label, shape: own.shape ?? earlier.shape };
    return node;
  }

  edge(tail: GraphNode, head: GraphNode, defaults: DotAttributes, own: DotAttributes, place: DotToken): void {
    const skipsTypes = this.isCruise && this.draft.options.skipTypeImports;
    if (skipsTypes && isDrawnAsTypeOnly(head.id.text, own.arrowhead?.text, own.penwidth?.text)) {
      this.typeImports++;
      return;
    }
    const edge = { tail, head, attributes: { ...defaults, ...own }, place };
    if (!this.isStrict && !own.key) return this.add(edge);
    const key = `${tail.vertex} ${head.vertex} ${this.isStrict ? '' : own.key?.text}`;
    const earlier = this.held.get(key);
    if (earlier) earlier.attributes = { ...earlier.attributes, ...own };
    else if (this.held.set(key, edge).size > IMPORT_LIMITS.dotHeldEdges) {
      throw tooLarge(place, IMPORT_LIMITS.dotHeldEdges, 'edges with a key or in a strict graph');
    }
  }

  finish(): void {
    const { draft } = this;
    for (const edge of this.held.values()) this.add(edge);
    const { nodes } = this.nodes;
    for (const node of nodes) node.label = labelOf(node.id.text, this.looks[node.vertex]);
    const nameOf = namerOfIds(nodes);
    const byLabels = draft.options.labels && nodes.some(({ label }) => label);
    this.nodes.finish((node) => (byLabels && node.label) || nameOf(node));
    this.notices.finish(nodes, this.legend);
    if (byLabels) draft.remarks.push('named by their labels');
    if (this.legend && draft.options.labels) draft.remarks.push("CMake's legend left out");
    if (!this.isCruise) return;
    draft.source = "dependency-cruiser's DOT";
    noteTypeImports(this.typeImports, draft);
  }

  private add({ tail, head, attributes, place }: Edge): void {
    if (attributes.class?.text.split(' ').includes(RULE_CLASS))
      return this.draft.before(tail.vertex, head.vertex, place);
    const weight = attributes.fas_weight ?? attributes.weight;
    const text = weight?.text.trim();
    if (!CMAKE_LEGEND.test(tail.id.text)) this.notices.arc(tail, head, { ...attributes, weight });
    this.draft.recovering(() =>
      this.nodes.arc(tail, head, this.draft.weight(weight && text ? { ...weight, text } : undefined), place),
    );
  }
}

/** `"a\b"` and `"a\\b"` are two nodes to Graphviz. Ids that would come to one name keep their backslashes. */
function namerOfIds(nodes: readonly GraphNode[]): (node: GraphNode) => string {
  const names = nodes.map(({ id }) => ((id as DotToken).kind === 'string' ? nameOfId(id.text) : id.text));
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return ({ id, vertex }) => (counts.get(names[vertex]) === 1 ? names[vertex] : id.text);
}

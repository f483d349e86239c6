import { ImportError, tooLarge, undirected } from '../importError';
import { IMPORT_LIMITS } from '../limits';
import { shown } from '../text/fields';
import { type DotToken, Tokens } from './tokens';

/** The attributes that say something about an order. All others are only told to the visitor by name. */
const KEPT = [
  'label',
  'xlabel',
  'weight',
  'fas_weight',
  'class',
  'key',
  'dir',
  'style',
  'shape',
  'arrowhead',
  'penwidth',
] as const;
const KEPT_NAMES: ReadonlySet<string> = new Set(KEPT);
export type DotAttributes = Readonly<Partial<Record<(typeof KEPT)[number], DotToken>>>;

export interface DotVisitor<Node> {
  graph(name: string, isStrict: boolean): void;
  attribute(name: string): void;
  /** A node is mentioned. `defaults` count only if it is new. Undefined leaves it out, with its edges. */
  node(id: DotToken, defaults: DotAttributes, own: DotAttributes): Node | undefined;
  edge(tail: Node, head: Node, defaults: DotAttributes, own: DotAttributes, place: DotToken): void;
}

interface Defaults {
  node: DotAttributes;
  edge: DotAttributes;
}

/** A graph or a subgraph. A named one can be opened again, inside the same parent. */
class Scope<Node> {
  readonly nodes = new Set<Node>();
  readonly children = new Map<string, Scope<Node>>();
  readonly own: Defaults = { node: {}, edge: {} };
  /** Its own over those that its parent had when it was last opened. */
  defaults: Defaults = { node: {}, edge: {} };
}

/** One side of an arrow: a list of ids, or a subgraph. */
type End<Node> = DotToken[] | Scope<Node>;

/** Parses the DOT language by recursive descent, and tells a visitor of each node and edge as Graphviz would make it. */
export class DotParser<Node> {
  private readonly tokens: Tokens;
  private readonly scopes = [new Scope<Node>()];
  private groupArcs = 0;
  private subgraphs = 0;

  constructor(
    text: string,
    private readonly visitor: DotVisitor<Node>,
  ) {
    this.tokens = new Tokens(text);
  }

  private get scope(): Scope<Node> {
    return this.scopes[this.scopes.length - 1];
  }

  parse(): void {
    const { tokens } = this;
    const isStrict = tokens.accept('strict') !== undefined;
    if (tokens.isAt('graph')) throw undirected(tokens.next, 'A "graph", unlike a "digraph", is undirected');
    if (!tokens.accept('digraph')) throw this.expected('"digraph {"');
    this.visitor.graph(tokens.isAt('{') ? '' : this.id('"{"').text, isStrict);
    this.body();
    tokens.accept(';');
    if (tokens.next.kind === 'end') return;
    if (tokens.next.kind !== 'keyword') throw this.expected('nothing after the graph\'s "}"');
    throw new ImportError(tokens.next, 'syntax', 'Only one graph can be read from a file.');
  }

  private expected(what: string): ImportError {
    const { next } = this.tokens;
    const found = next.kind === 'end' ? 'the end of the file' : shown(next.text);
    return new ImportError(next, 'syntax', `Expected ${what}, found ${found}.`);
  }

  private body(): void {
    const { tokens } = this;
    const brace = tokens.accept('{');
    if (!brace) throw this.expected('"{"');
    while (!tokens.accept('}')) {
      if (tokens.next.kind === 'end') throw new ImportError(brace, 'syntax', 'This "{" is not closed.');
      if (tokens.accept('node')) this.setDefaults('node');
      else if (tokens.accept('edge')) this.setDefaults('edge');
      else if (tokens.accept('graph')) this.setDefaults(undefined);
      else if (!tokens.accept(';')) this.statement();
    }
  }

  private setDefaults(kind: keyof Defaults | undefined): void {
    if (!this.tokens.isAt('[')) throw this.expected('"[" (as a name, a keyword needs quotes)');
    const attributes = this.attributes();
    if (!kind) return;
    for (const each of [this.scope.own, this.scope.defaults]) each[kind] = { ...each[kind], ...attributes };
  }

  private statement(): void {
    const { tokens } = this;
    const place = tokens.next;
    const first = this.isAtSubgraph() ? undefined : this.id('a statement');
    if (first && tokens.accept('=')) {
      this.id('a value');
      return this.visitor.attribute(first.text);
    }
    const ends = [this.end(first)];
    while (tokens.accept('->')) this.checkLength(ends.push(this.end()));
    if (tokens.isAt('--')) throw new ImportError(tokens.next, 'syntax', 'The edges of a digraph are written "->".');
    const own = this.attributes();
    if (ends.length === 1) {
      if (Array.isArray(ends[0])) this.mention(ends[0], own);
      return;
    }
    const listed = ends.map((end) => (Array.isArray(end) ? this.mention(end, {}) : end.nodes));
    for (let end = 1; end < ends.length; end++) this.connect(listed[end - 1], listed[end], own, place);
  }

  private checkLength(length: number): void {
    const most = IMPORT_LIMITS.dotStatementNodes;
    if (length > most) throw tooLarge(this.tokens.next, most, 'nodes in one list or chain');
  }

  private isAtSubgraph(): boolean {
    return this.tokens.isAt('{') || this.tokens.isAt('subgraph');
  }

  private end(first?: DotToken): End<Node> {
    if (!first && this.isAtSubgraph()) return this.subgraph();
    const ids = [this.nodeId(first)];
    while (this.tokens.accept(',')) this.checkLength(ids.push(this.nodeId()));
    return ids;
  }

  /** A port only says where on a node an edge is drawn. */
  private nodeId(id = this.id('a node')): DotToken {
    if (id.kind === 'word' && /.[-+]|^-[^\d.]/.test(id.text)) {
      throw new ImportError(id, 'syntax', `As a name, ${shown(id.text)} needs quotes.`);
    }
    while (this.tokens.accept(':')) this.id('a port');
    return id;
  }

  private id(what: string): DotToken {
    const { tokens } = this;
    if (tokens.next.kind === 'keyword') throw this.expected(`${what} (as a name, a keyword needs quotes)`);
    if (tokens.next.kind === 'sign' || tokens.next.kind === 'end') throw this.expected(what);
    let id = tokens.take();
    while (id.kind !== 'word' && tokens.accept('+')) {
      if (!/^(string|html)$/.test(tokens.next.kind)) throw this.expected('a quoted string after "+"');
      id = { ...id, text: id.text + tokens.take().text };
    }
    return id;
  }

  private attributes(): DotAttributes {
    const { tokens } = this;
    const attributes: Record<string, DotToken> = {};
    while (tokens.accept('[')) {
      while (!tokens.accept(']')) {
        if (tokens.accept(',') ?? tokens.accept(';')) continue;
        const name = this.id('an attribute or "]"').text;
        if (!tokens.accept('=')) throw this.expected(`"=" after ${shown(name)}`);
        const value = tokens.next.kind === 'keyword' ? tokens.take() : this.id('a value');
        this.visitor.attribute(name);
        if (KEPT_NAMES.has(name)) attributes[name] = value;
      }
    }
    return attributes;
  }

  private subgraph(): Scope<Node> {
    const { tokens, scope: parent } = this;
    const name = tokens.accept('subgraph') && !tokens.isAt('{') ? this.id('"{"').text : undefined;
    if (this.scopes.length > IMPORT_LIMITS.nesting)
      throw tooLarge(tokens.next, IMPORT_LIMITS.nesting, 'nested subgraphs');
    const scope = (name === undefined ? undefined : parent.children.get(name)) ?? new Scope<Node>();
    if (name !== undefined && !parent.children.has(name)) {
      if (++this.subgraphs > IMPORT_LIMITS.dotSubgraphs)
        throw tooLarge(tokens.next, IMPORT_LIMITS.dotSubgraphs, 'named subgraphs');
      parent.children.set(name, scope);
    }
    scope.defaults = {
      node: { ...parent.defaults.node, ...scope.own.node },
      edge: { ...parent.defaults.edge, ...scope.own.edge },
    };
    this.scopes.push(scope);
    this.body();
    this.scopes.pop();
    return scope;
  }

  private mention(ids: readonly DotToken[], own: DotAttributes): Node[] {
    const nodes: Node[] = [];
    for (const id of ids) {
      const node = this.visitor.node(id, this.scope.defaults.node, own);
      if (node === undefined) continue;
      nodes.push(node);
      for (let depth = 1; depth < this.scopes.length; depth++) this.scopes[depth].nodes.add(node);
    }
    return nodes;
  }

  private connect(tails: Node[] | Set<Node>, heads: Node[] | Set<Node>, own: DotAttributes, place: DotToken): void {
    const [from, to] = [tails, heads].map((nodes) => (Array.isArray(nodes) ? nodes.length : nodes.size));
    if (from + to > 2) this.groupArcs += Math.max(from * to, from, to);
    if (this.groupArcs > IMPORT_LIMITS.dotGroupArcs)
      throw tooLarge(place, IMPORT_LIMITS.dotGroupArcs, 'arcs between groups');
    for (const tail of tails)
      for (const head of heads) this.visitor.edge(tail, head, this.scope.defaults.edge, own, place);
  }
}

import { type ClusterStatementASTNode, type EdgeTargetASTNode, type LiteralASTNode, parse } from '@ts-graphviz/ast';
import { LIMITS } from '../../problem/limits';
import type { Draft } from '../draft';
import { ImportError, tooLarge } from '../importError';
import { IMPORT_LIMITS } from '../limits';
import { type Field, shown } from '../text/fields';
import { amount } from '../text/numbers';
import { nameOfId, RULE_CLASS } from './ids';
import { type StatementVisitor, visitStatements } from './statements';
import { isId } from './tokens';

/** The library recurses along a chain, so a long one is parsed in stretches of this many edges. */
const STRETCH = 200;
/** Starts the id that stands for a subgraph. No file holds this character, as decoding refuses it. */
const SUBGRAPH_MARK = '\0';
const KEYWORD = /^(node|edge|graph|digraph|subgraph|strict)$/i;

interface EdgeAttributes {
  readonly weight?: number;
  readonly isRule?: boolean;
}

interface Scope {
  readonly nodes: Set<number>;
  defaults: EdgeAttributes;
}

/** Reads a Graphviz digraph: each edge is an arc, with its `weight` or 1. */
export function readDot(text: string, draft: Draft): void {
  if (text.length > 2 * LIMITS.sparseVertices) checkNodeCount(text, draft);
  const reader = new DotReader(draft);
  visitStatements(text, reader);
  reader.finish();
}

/** Counting takes a fraction of the time that parsing does, so a graph past the limit is refused without a wait. */
function checkNodeCount(text: string, draft: Draft): void {
  const ids = new Set<string>();
  visitStatements(text, {
    openGraph: () => undefined,
    openSubgraph: () => undefined,
    closeSubgraph: () => `"${SUBGRAPH_MARK}"`,
    statement(tokens) {
      if (tokens.at(1)?.text === '=') return;
      for (let index = 0; index < tokens.length && tokens[index].text !== '['; index++) {
        const token = tokens[index];
        if (!isId(token) || tokens[index - 1]?.text === ':' || KEYWORD.test(token.text)) continue;
        const id = token.text.startsWith('"') ? token.text.slice(1, -1) : token.text;
        if (id !== SUBGRAPH_MARK) draft.checkSize(ids.add(id).size, token);
      }
    },
  });
}

class DotReader implements StatementVisitor {
  private readonly scopes: Scope[] = [{ nodes: new Set(), defaults: {} }];
  private readonly scopeByName = new Map<string, Scope>();
  private readonly subgraphs: Set<number>[] = [];
  /** In a strict graph a repeated edge is the same edge, so edges wait here for their last attributes. */
  private strictEdges: Map<string, { from: number; to: number; attributes: EdgeAttributes; place: Field }> | undefined;
  private groupArcs = 0;

  constructor(private readonly draft: Draft) {}

  private get scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  openGraph(isStrict: boolean): void {
    if (isStrict) this.strictEdges = new Map();
  }

  openSubgraph(name: string | undefined): void {
    const earlier = name === undefined ? undefined : this.scopeByName.get(name);
    const scope = earlier ?? { nodes: new Set<number>(), defaults: {} };
    if (name !== undefined) this.scopeByName.set(name, scope);
    this.scopes.push(scope);
  }

  closeSubgraph(): string {
    const { nodes } = this.scope;
    this.scopes.pop();
    return `"${SUBGRAPH_MARK}${this.subgraphs.push(nodes) - 1}"`;
  }

  statement(tokens: Field[]): void {
    this.draft.recovering(() => {
      for (const text of stretchesOf(tokens)) {
        for (const statement of parseStatements(text, tokens)) this.apply(statement, tokens);
      }
    });
  }

  finish(): void {
    for (const { from, to, attributes, place } of this.strictEdges?.values() ?? [])
      this.add(from, to, attributes, place);
  }

  private apply(statement: ClusterStatementASTNode, tokens: Field[]): void {
    const [place] = tokens;
    if (statement.type === 'Node' && !statement.id.value.startsWith(SUBGRAPH_MARK)) this.nodesOf(statement.id, place);
    if (statement.type === 'AttributeList' && statement.kind === 'Edge') {
      this.scope.defaults = { ...this.scope.defaults, ...attributesOf(statement.children, tokens) };
    }
    if (statement.type !== 'Edge') return;
    const attributes = attributesOf(statement.children, tokens);
    const ends = statement.targets.map((target) => this.endOf(target, place));
    for (let end = 1; end < ends.length; end++) this.connect(ends[end - 1], ends[end], attributes, place);
  }

  private endOf(target: EdgeTargetASTNode, place: Field): number[] {
    const references = target.type === 'NodeRef' ? [target] : target.children;
    return references.flatMap(({ id }) => this.nodesOf(id, place));
  }

  private nodesOf({ value, quoted }: LiteralASTNode, place: Field): number[] {
    if (value.startsWith(SUBGRAPH_MARK)) return [...this.subgraphs[Number(value.slice(1))]];
    const vertex = this.draft.vertex(quoted === true ? nameOfId(value) : value, place);
    for (let depth = 1; depth < this.scopes.length; depth++) this.scopes[depth].nodes.add(vertex);
    return [vertex];
  }

  private connect(tails: number[], heads: number[], own: EdgeAttributes, place: Field): void {
    if (tails.length + heads.length > 2)
      this.groupArcs += Math.max(tails.length * heads.length, tails.length, heads.length);
    if (this.groupArcs > IMPORT_LIMITS.dotGroupArcs) {
      throw tooLarge(place, IMPORT_LIMITS.dotGroupArcs, 'arcs between groups');
    }
    const defaults = this.scopes.reduce((outer, scope) => ({ ...outer, ...scope.defaults }), {});
    const attributes = { ...defaults, ...own };
    for (const from of tails) {
      for (const to of heads) {
        const earlier = this.strictEdges?.get(`${from} ${to}`);
        if (earlier) earlier.attributes = { ...earlier.attributes, ...own };
        else if (this.strictEdges) this.strictEdges.set(`${from} ${to}`, { from, to, attributes, place });
        else this.add(from, to, attributes, place);
      }
    }
  }

  private add(from: number, to: number, { weight = 1, isRule }: EdgeAttributes, place: Field): void {
    if (isRule) this.draft.before(from, to, place);
    else this.draft.arc(from, to, weight, place);
  }
}

/** The statement in the library's dialect: `a, b` in braces, and a long chain as several short ones. */
function* stretchesOf(tokens: Field[]): Generator<string> {
  const bracket = tokens.findIndex(({ text }) => text === '[');
  const ends: string[][] = [[]];
  for (const token of bracket < 0 ? tokens : tokens.slice(0, bracket)) {
    if (token.text === '--') throw new ImportError(token, 'syntax', 'The edges of a digraph are written "->".');
    if (/^[^"<]+[-+]\w/.test(token.text) || (ends.length > 1 && KEYWORD.test(token.text))) {
      throw new ImportError(token, 'syntax', `As a name, ${shown(token.text)} needs quotes.`);
    }
    if (token.text === '->') ends.push([]);
    else ends[ends.length - 1].push(token.text);
  }
  const attributes =
    bracket < 0 ? [] : tokens.slice(bracket).map(({ text }) => text.replace(/^[\d.]+e[-+]\d+$/i, '"$&"'));
  const joined = ends.map((end) => (end.includes(',') ? `{${end.join('')}}` : end.join('')));
  if (ends.length === 1 && ends[0].includes(',')) yield ends[0].map((text) => (text === ',' ? ';' : text)).join('');
  else {
    for (let first = 0; first === 0 || first < ends.length - 1; first += STRETCH) {
      yield `${joined.slice(first, first + STRETCH + 1).join(' -> ')} ${attributes.join(' ')}`.trimEnd();
    }
  }
}

function parseStatements(text: string, tokens: Field[]): ClusterStatementASTNode[] {
  try {
    return parse(text, { startRule: 'ClusterStatements', maxASTNodes: 0, maxInputSize: 0 });
  } catch {
    const source = tokens
      .slice(0, 30)
      .map((token) => (token.text.startsWith(`"${SUBGRAPH_MARK}`) ? '{…}' : token.text));
    throw new ImportError(tokens[0], 'syntax', `${shown(source.join(' '))} is not a DOT statement.`);
  }
}

function attributesOf(children: readonly ClusterStatementASTNode[], tokens: Field[]): EdgeAttributes {
  let attributes: EdgeAttributes = {};
  for (const child of children) {
    if (child.type !== 'Attribute') continue;
    const text = child.value.value.trim();
    if (child.key.value === 'class') attributes = { ...attributes, isRule: text.split(' ').includes(RULE_CLASS) };
    if (child.key.value !== 'weight') continue;
    const place = tokens.findLast((token) => token.text.includes(text)) ?? tokens[0];
    attributes = { ...attributes, weight: text === '' ? 1 : amount({ ...place, text }) };
  }
  return attributes;
}

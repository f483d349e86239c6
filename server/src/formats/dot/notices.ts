import type { Draft } from '../draft';
import type { GraphNode } from '../graph/labelledGraph';
import { FILE_START, shown } from '../text/fields';
import type { DotAttributes } from './parser';
import type { DotToken } from './tokens';

/** Attributes by which an author steers the layout, as `weight` does for Graphviz. */
const LAYOUT = new Set(['concentrate', 'minlen', 'constraint', 'rank', 'ranksep', 'nodesep', 'splines', 'group']);

/** Watches a DOT file for signs that its drawing says something other than its arcs do. */
export class DotNotices {
  private steersLayout = false;
  private hasDirection = false;
  private hasPlainEdge = false;
  /** Whether some weight is a fraction or is written beside its edge, as a mere hint would not be. */
  private hasMeantWeight = false;
  private firstWeight: DotToken | undefined;

  constructor(private readonly draft: Draft) {}

  attribute(name: string): void {
    this.steersLayout ||= LAYOUT.has(name);
    this.hasDirection ||= name === 'rankdir';
  }

  arc(tail: GraphNode, head: GraphNode, { weight, label, xlabel, dir, style }: DotAttributes): void {
    if (!weight?.text) this.hasPlainEdge = true;
    else if (Number(weight.text) !== 1) {
      this.firstWeight ??= weight;
      this.hasMeantWeight ||=
        !Number.isInteger(Number(weight.text)) || (label ?? xlabel)?.text.includes(weight.text) === true;
    }
    const arc = (): string => `the arc ${shown(tail.id.text)} -> ${shown(head.id.text)}`;
    if (dir && /^(back|both|none)$/.test(dir.text)) {
      const advice = dir.text === 'back' && !this.draft.options.reverse ? ' --reverse turns every arc round.' : '';
      const message = `dir=${dir.text} only changes the drawing: this is read as ${arc()}.${advice}`;
      this.draft.note(dir, 'warning', 'ambiguous', message, `dir=${dir.text}`);
    }
    if (style?.text.includes('invis')) {
      this.steersLayout = true;
      this.draft.note(style, 'warning', 'ambiguous', `This edge is invisible, but is read as ${arc()}.`, 'invisible');
    }
  }

  /** `legend` is the first node of CMake's legend. */
  finish(nodes: readonly GraphNode[], legend: DotToken | undefined): void {
    const { labels, unweighted } = this.draft.options;
    if (!unweighted) this.noteLayoutWeights();
    if (labels && !nodes.some(({ label }) => label)) {
      this.draft.note(
        FILE_START,
        'information',
        'ignored-data',
        '--labels changes nothing: no node has a label of its own.',
      );
    } else if (!labels && legend) {
      const message = "CMake's legend is read as part of the graph. --labels leaves it out, and names the targets.";
      this.draft.note(legend, 'warning', 'ambiguous', message);
    } else if (!labels) this.noteLabels(nodes);
    const merged = nodes.find(({ id }) => /^(@[^/]*)?\/\/.*\\n(@|\/\/)/.test(id.text));
    if (merged) {
      const message = 'Bazel has merged several targets into this node. Its flag --nograph:factored keeps them apart.';
      this.draft.note(merged.id, 'warning', 'ambiguous', message);
    }
  }

  private noteLayoutWeights(): void {
    const isDrawing = this.steersLayout || (this.hasDirection && this.hasPlainEdge);
    if (!this.firstWeight || this.hasMeantWeight || !isDrawing) return;
    const message =
      'The weights look like hints for the layout, but count as costs. With --unweighted every edge weighs 1.';
    this.draft.note(this.firstWeight, 'warning', 'ambiguous', message);
  }

  /** A label that only repeats the end of a path says less than the id does. */
  private noteLabels(nodes: readonly GraphNode[]): void {
    const telling = nodes.filter(({ id, label }) => label && id.text !== label && !id.text.endsWith(`/${label}`));
    const [example] = telling
      .filter(({ id }) => /^[a-z_]*\d+$/i.test(id.text))
      .concat(2 * telling.length > nodes.length ? telling : []);
    if (!example) return;
    const message = `Vertices go by their ids, such as ${shown(example.id.text)}. With --labels they go by their labels, such as ${shown(example.label ?? '')}.`;
    this.draft.note(example.id, 'information', 'ambiguous', message);
  }
}

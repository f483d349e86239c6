import { counted } from '../../../language/report';
import type { Span } from '../../../language/diagnostic';
import type { Draft } from '../../draft';
import { tooLarge } from '../../importError';
import { IMPORT_LIMITS } from '../../limits';
import { countIfAny } from '../wording';
import type { Verdict } from './outcomes';

/** One or more vertices that play together, and their placing: the lower, the better. */
export interface Side {
  readonly names: readonly number[];
  readonly place: number;
}

/**
 * Turns contests into arcs: each name gets the weight over each name on a side that is placed behind it. Sides with one
 * placing have drawn. Names that took no part are not compared.
 */
export class Contests {
  /** Contests that have their sides, but no result yet. */
  unplayed = 0;
  private played = 0;
  private draws = 0;
  private pairs = 0;

  constructor(private readonly draft: Draft) {
    const { margin, unweighted } = draft.options;
    draft.builder.evidence = margin && !unweighted ? 'margins' : 'contests';
  }

  add(sides: readonly Side[], span: Span, weight = 1): void {
    this.played++;
    if (sides.every(({ place }) => place === sides[0].place)) this.draws++;
    for (const [index, one] of sides.entries()) {
      for (const other of sides.slice(index + 1)) {
        const verdict = one.place === other.place ? 'draw' : one.place < other.place ? 'a' : 'b';
        this.compare(one.names, other.names, verdict, span, weight);
      }
    }
  }

  /** A contest of two sides. `count` says how many this stands for. */
  addMatch(a: readonly number[], b: readonly number[], verdict: Verdict, span: Span, weight: number, count = 1): void {
    if (verdict === 'unplayed') return void this.unplayed++;
    this.played += count;
    if (verdict === 'draw') this.draws++;
    this.compare(a, b, verdict, span, weight);
  }

  private compare(a: readonly number[], b: readonly number[], verdict: Verdict, span: Span, weight: number): void {
    this.pairs += a.length * b.length;
    if (this.pairs > IMPORT_LIMITS.contestPairs) throw tooLarge(span, IMPORT_LIMITS.contestPairs, 'pairs in contests');
    for (const one of a) {
      for (const other of b) {
        if (verdict === 'draw') this.draft.builder.addDraw(one, other, 1);
        else if (verdict === 'a') this.draft.arc(one, other, weight, span);
        else this.draft.arc(other, one, weight, span);
      }
    }
  }

  /** The first clauses of the reading's sentence. `source` says where the contests were. */
  clauses(source: string, [one, many] = ['match', 'matches']): string[] {
    return [
      `${counted(this.played, one, many)} among ${counted(this.draft.builder.size, 'name')}, ${source}`,
      ...countIfAny(this.draws, 'draw'),
      ...countIfAny(this.unplayed, 'more without a result', 'more without a result'),
    ];
  }
}

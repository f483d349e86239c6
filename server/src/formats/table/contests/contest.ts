import { counted } from '../../../language/report';
import type { Span } from '../../../language/diagnostic';
import type { Draft } from '../../draft';
import { tooLarge } from '../../importError';
import { IMPORT_LIMITS } from '../../limits';
import { countIfAny } from '../wording';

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

  /** `count` says how many contests this stands for. */
  add(sides: readonly Side[], span: Span, weight = 1, count = 1): void {
    const { draft } = this;
    this.played += count;
    if (sides.every(({ place }) => place === sides[0].place)) this.draws += count;
    for (let first = 0; first < sides.length; first++) {
      for (let second = first + 1; second < sides.length; second++) {
        const isAhead = sides[first].place <= sides[second].place;
        const [ahead, behind] = [sides[isAhead ? first : second], sides[isAhead ? second : first]];
        this.pairs += ahead.names.length * behind.names.length;
        if (this.pairs > IMPORT_LIMITS.contestPairs)
          throw tooLarge(span, IMPORT_LIMITS.contestPairs, 'pairs in contests');
        for (const from of ahead.names) {
          for (const to of behind.names) {
            if (ahead.place === behind.place) draft.builder.addDraw(from, to, count);
            else draft.arc(from, to, weight, span);
          }
        }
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

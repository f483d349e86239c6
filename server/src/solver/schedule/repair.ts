/**
 * The repair of a cover of jobs.
 *
 * Christoph Ambühl and Monaldo Mastrolilli, "Single Machine Precedence Constrained Scheduling Is a Vertex Cover
 * Problem", 2009.
 */
import { identityOrder, type Order } from '../../problem/problem';
import type { OrderedPair, RepairStep } from '../repairStep';
import { saving } from './gains';
import type { JobSet } from './jobSet';

const LOGGED_PAIRS = 200;

/** A step of the repair in the problem's vertices, with its effect as differences. */
export interface Reversal extends Pick<RepairStep, 'vertex' | 'triple' | 'reversed'> {
  readonly saved: number;
  readonly cyclesRemoved: number;
}

/**
 * Turns a minimal cover of the rows (3b), which is a tournament, into an order that costs no more (Ambühl and
 * Mastrolilli). Reversing every arc opposite a job k in a 3-cycle leaves a cover in which k is on no cycle. Weighted by
 * k's time, the savings of these steps add up to zero over all k, so the best of them loses nothing.
 *
 * `isAhead[i * size + j]` is non-zero when the cover has i ahead of j; it is changed in place. Undefined when stopped.
 */
export function repairTournament(
  jobs: JobSet,
  isAhead: Uint8Array,
  shouldStop: () => boolean,
): { order: Order; reversals: Reversal[] } | undefined {
  const tournament = new Tournament(jobs, isAhead);
  const order: number[] = [];
  const reversals: Reversal[] = [];
  const open = tournament.strongParts(Array.from(identityOrder(jobs.size))).reverse();
  for (let part = open.pop(); part; part = open.pop()) {
    if (part.length === 1) {
      order.push(part[0]);
      continue;
    }
    const savings = part.map((job) => (shouldStop() ? NaN : tournament.savingAround(job, part)));
    if (savings.includes(NaN)) return undefined;
    reversals.push(tournament.reverseAround(part[savings.indexOf(Math.max(...savings))], part));
    open.push(...tournament.strongParts(part).reverse());
  }
  return { order: Int32Array.from(order), reversals };
}

class Tournament {
  constructor(
    private readonly jobs: JobSet,
    private readonly isAhead: Uint8Array,
  ) {}

  /** First to last. Sorted by wins, the first few beat all the rest exactly when their wins add up to that (Landau). */
  strongParts(members: number[]): number[][] {
    const ranked = members.map((job) => ({ job, wins: this.wins(job, members) })).sort((a, b) => b.wins - a.wins);
    const parts: number[][] = [];
    let upsets = 0;
    ranked.forEach(({ job, wins }, place) => {
      if (upsets === 0) parts.push([]);
      parts[parts.length - 1].push(job);
      upsets += members.length - 1 - place - wins;
    });
    return parts;
  }

  savingAround(job: number, members: number[]): number {
    let saved = 0;
    this.forEachOpposite(job, members, (i, j) => (saved += saving(this.jobs, j, i)));
    return saved;
  }

  reverseAround(job: number, members: number[]): Reversal {
    const { size, vertices } = this.jobs;
    const saved = this.savingAround(job, members);
    const cyclesBefore = this.threeCycles(members);
    const reversed: OrderedPair[] = [];
    this.forEachOpposite(job, members, (i, j) => {
      this.isAhead[i * size + j] = 0;
      this.isAhead[j * size + i] = 1;
      if (reversed.length < LOGGED_PAIRS) reversed.push([vertices[i], vertices[j]]);
    });
    const vertex = vertices[job];
    const cyclesRemoved = cyclesBefore - this.threeCycles(members);
    return { vertex, triple: [vertex, ...reversed[0]], reversed, saved, cyclesRemoved };
  }

  /** Visits the arcs (i,j) with `job` ahead of i, and j ahead of `job`. */
  private forEachOpposite(job: number, members: number[], visit: (i: number, j: number) => void): void {
    const earlier = members.filter((other) => this.beats(other, job));
    for (const i of members) if (this.beats(job, i)) for (const j of earlier) if (this.beats(i, j)) visit(i, j);
  }

  /** A triple is a cycle unless one of its jobs beats the other two. */
  private threeCycles(members: number[]): number {
    const pairsOf = (count: number): number => (count * (count - 1)) / 2;
    const triples = (pairsOf(members.length) * (members.length - 2)) / 3;
    return members.reduce((cycles, job) => cycles - pairsOf(this.wins(job, members)), triples);
  }

  private wins(job: number, members: number[]): number {
    return members.reduce((wins, other) => wins + (this.beats(job, other) ? 1 : 0), 0);
  }

  private beats(i: number, j: number): boolean {
    return this.isAhead[i * this.jobs.size + j] !== 0;
  }
}

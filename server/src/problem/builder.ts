import { ArcList } from './arcList';
import { decimalsOf, fromTicks, largest, mostDecimals, scaleFor, toTicks } from './decimal';
import { findArc, type WeightedDigraph } from './digraph';
import {
  type ArcEvidence,
  type Ballot,
  jobDecimals,
  type Jobs,
  type Problem,
  type TriangleSetting,
  type Unranked,
} from './problem';

/** Collects statements into a problem. Callers check numbers and limits, since only they know the place to blame. */
export class ProblemBuilder {
  unranked: Unranked = 'last';
  triangle: TriangleSetting = 'warn';
  evidence: ArcEvidence | undefined;
  readonly names: string[] = [];
  private readonly vertexByName = new Map<string, number>();
  private readonly arcs = new ArcList();
  private readonly draws = new ArcList();
  private readonly before = new ArcList();
  private readonly ballots: Ballot[] = [];
  private readonly jobs = new Map<number, { time: number; weight: number }>();

  get size(): number {
    return this.names.length;
  }

  /** The vertex with this name, which the caller has put in Unicode NFC. */
  find(name: string): number | undefined {
    return this.vertexByName.get(name);
  }

  /** Like `find`, but adds the vertex when it is new. */
  vertex(name: string): number {
    let vertex = this.vertexByName.get(name);
    if (vertex === undefined) {
      vertex = this.names.push(name) - 1;
      this.vertexByName.set(name, vertex);
    }
    return vertex;
  }

  addArc(from: number, to: number, weight: number): void {
    if (from !== to && weight !== 0) this.arcs.add(from, to, weight);
  }

  addDraw(one: number, other: number, count: number): void {
    if (one !== other && count !== 0) this.draws.add(Math.min(one, other), Math.max(one, other), count);
  }

  addBefore(first: number, second: number): void {
    this.before.add(first, second, 1);
  }

  /** `tiers` are the groups of tied vertices, best first. No vertex may come twice. */
  addBallot(count: number, tiers: readonly (readonly number[])[], label?: string): void {
    const vertices: number[] = [];
    const ranks: number[] = [];
    for (const tier of tiers) {
      const rank = (ranks.at(-1) ?? -1) + 1;
      for (const vertex of tier) {
        vertices.push(vertex);
        ranks.push(rank);
      }
    }
    this.ballots.push(label === undefined ? { count, vertices, ranks } : { count, vertices, ranks, label });
  }

  addJob(vertex: number, time: number, weight: number): void {
    this.jobs.set(vertex, { time, weight });
  }

  build(): Problem {
    const { size, names, ballots, unranked, triangle, evidence } = this;
    const jobs = this.buildJobs();
    const summed = this.arcs.toDigraph(size);
    const scale = this.scale(summed, jobs);
    const isRight = scale === 1 || summed.targets.length === this.arcs.length;
    const arcs = isRight ? summed : scale > 1 ? this.sumInTicks(scale) : this.sumInOwnTicks(summed);
    const { starts, targets } = this.before.toDigraph(size);
    const stated = {
      ...(evidence && { evidence }),
      ...(this.draws.length > 0 && { draws: this.draws.toDigraph(size) }),
    };
    return {
      size,
      names,
      arcs,
      ballots,
      unranked,
      jobs,
      before: { size, starts, targets },
      triangle,
      scale,
      ...stated,
    };
  }

  private sumInTicks(scale: number): WeightedDigraph {
    const ticks = this.arcs.weights.map((weight) => toTicks(weight, scale));
    const graph = this.arcs.toDigraph(this.size, ticks);
    return { ...graph, weights: graph.weights.map((sum) => fromTicks(sum, scale)) };
  }

  /** Where no tick fits all arcs, each that was written more than once may still have its own. */
  private sumInOwnTicks(summed: WeightedDigraph): WeightedDigraph {
    const written = this.arcs.weights;
    const arcOf = this.arcs.mapEnds((from, to) => findArc(summed, from, to));
    const copies = new Int32Array(summed.targets.length);
    const decimals = new Int32Array(copies.length);
    for (const arc of arcOf) copies[arc]++;
    arcOf.forEach((arc, i) => copies[arc] > 1 && (decimals[arc] = Math.max(decimals[arc], decimalsOf(written[i]))));
    const scales = summed.weights.map((weight, arc) => (copies[arc] > 1 ? scaleFor(decimals[arc], weight) : 0));
    const graph = this.arcs.toDigraph(
      this.size,
      written.map((weight, i) => toTicks(weight, scales[arcOf[i]])),
    );
    return { ...graph, weights: graph.weights.map((sum, arc) => fromTicks(sum, scales[arc])) };
  }

  private buildJobs(): Jobs | undefined {
    if (this.jobs.size === 0) return undefined;
    const { size } = this;
    const jobs = { isJob: new Uint8Array(size), time: new Float64Array(size), weight: new Float64Array(size) };
    for (const [vertex, { time, weight }] of this.jobs) {
      jobs.isJob[vertex] = 1;
      jobs.time[vertex] = time;
      jobs.weight[vertex] = weight;
    }
    return jobs;
  }

  private scale(summed: WeightedDigraph, jobs: Jobs | undefined): number {
    const counts = this.ballots.map((ballot) => ballot.count);
    const decimals = Math.max(mostDecimals(this.arcs.weights), mostDecimals(counts), jobDecimals(jobs));
    const heaviestJobs = jobs ? largest(jobs.time) * largest(jobs.weight) : 0;
    const heaviest = largest(summed.weights) + counts.reduce((sum, count) => sum + count, 0) + heaviestJobs;
    return scaleFor(decimals, heaviest);
  }
}

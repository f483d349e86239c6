/** Chooses among the proposals for a table: a clear winner is taken, and otherwise the likeliest are offered. */
import { formatCount } from '../../language/report';
import { Draft } from '../draft';
import { ImportError } from '../importError';
import { type ReadOptions, readOptionsOf, spelledFlags, withOptions } from '../options';
import { FILE_START } from '../text/fields';
import type { Grid } from './cells';
import { Columns, roleIn } from './columns';
import { proposalsFor, shapesAllowed } from './layouts';
import { bestOf, FAIR, GOOD, pointsOf, type Proposal, SLIGHT, STRONG } from './proposal';
import type { Candidate } from './reading';
import { optionsFor, type FramedTable } from './readTable';
import { type Role, SHAPES } from './shapes';
import { Table } from './table';
import { tableIn } from './tableIn';
import { MOST_EARNED, weigh, type Weighed } from './weigh';
import { listed } from './wording';

/** The points that a reading needs to be taken unasked: two clues, one of them strong. One strong clue will do where nothing else fits. */
const ENOUGH = STRONG + FAIR;
/** And its lead over any other reading that fits. */
const LEAD = GOOD;
/** With so many, the layouts of a later round are not asked. */
const BEYOND_DOUBT = 3 * STRONG + SLIGHT;
/** A reading that is this far behind the likeliest is not worth offering. */
const FAR_BEHIND = 2 * STRONG;
/** Nor is one with no more than this share of its points. */
const LEAST_SHARE = 0.4;
const MOST = { trials: 24, offers: 8 };

/** The readings of one grid. What several sets of options have in common is worked out once. */
export class Chooser {
  private readonly sources = new Map<string, FramedTable>();
  private readonly trials = new Map<string, Weighed>();

  constructor(readonly grid: Grid) {}

  sourceFor(options: ReadOptions): FramedTable {
    const { skipRows, headerRows, transpose, where } = options;
    const key = JSON.stringify([skipRows, headerRows, transpose, where]);
    const source = this.sources.get(key) ?? { ...tableIn(this.grid, options), grid: this.grid };
    this.sources.set(key, source);
    return source;
  }

  /** The distinct readings, likeliest first. Unless `areAll` are wanted, it stops trying where none can matter. */
  ranked(options: ReadOptions, areAll = false): Weighed[] {
    const { parts, skipRows } = this.sourceFor(options);
    // Without a header, nothing shows where the titles end.
    const belowTitles = (each: Proposal): Proposal =>
      each.adds?.headerRows === 0 && skipRows > 0 ? { ...each, adds: { ...each.adds, skipRows } } : each;
    const table = new Table(parts, options, new Draft(options));
    checkRoles(table);
    const proposals: Proposal[] = [];
    let tried: Weighed[] = [];
    for (const round of proposalsFor(table)) {
      proposals.push(...round.map(belowTitles));
      tried = this.tried(bestOf(proposals, MOST.trials), options, areAll);
      if (tried.some((each) => fits(each) && each.points >= BEYOND_DOUBT && !each.proposal.isGuess)) break;
    }
    return tried
      .sort((a, b) => b.points - a.points || Number(!!a.obstacle) - Number(!!b.obstacle))
      .filter((each, index) => !tried.slice(0, index).some((other) => areSame(each, other)));
  }

  private tried(proposals: readonly Proposal[], options: ReadOptions, areAll: boolean): Weighed[] {
    const tried: Weighed[] = [];
    for (const proposal of proposals) {
      const best = Math.max(...tried.filter(fits).map(({ points }) => points));
      const points = pointsOf(proposal.clues);
      const mayBeOtherQuestion = !areAll && isQuestion(proposal) && points >= ENOUGH;
      if (points + MOST_EARNED <= best - (areAll ? FAR_BEHIND : LEAD) && !mayBeOtherQuestion) continue;
      const key = JSON.stringify([
        this.spelledOut(proposal, options),
        options.headerRows,
        proposal.columns.allOf('values'),
        proposal.clues,
      ]);
      const trial = this.trials.get(key) ?? weigh(proposal, this.sourceFor(options), options);
      this.trials.set(key, trial);
      tried.push({ ...trial, proposal });
    }
    return tried;
  }

  /** The reading that the table and the options leave no doubt about. It may have errors, which are then the table's. */
  clearWinner(options: ReadOptions): Weighed | undefined {
    const isAsked = options.shape !== undefined || options.column !== undefined;
    const ranked = this.ranked(options);
    // Flags may ask for a reading that fails a check. Without them it takes a strong case to report its errors.
    const best = ranked.find(
      (each) =>
        fits(each) || isAsked || (each.objection === undefined && each.points >= ENOUGH && !each.proposal.isGuess),
    );
    if (!best) return undefined;
    const rivals = ranked.filter(
      (each) =>
        each !== best && (fits(each) || (!isAsked && each.obstacle === best.obstacle && each.obstacle !== undefined)),
    );
    const isAhead = rivals.every(
      (rival) => best.points - rival.points >= leadNeeded(best, rival, options) && !areTwoQuestions(best, rival),
    );
    if (!isAhead) return isAsked && !fits(best) && rivals.length === 1 ? rivals[0] : undefined;
    if (isAsked) return best;
    if (best.proposal.isGuess || ranked.some((each) => each.points > best.points && !each.proposal.isGuess))
      return undefined;
    const isAlone = (): boolean => best.points >= STRONG && this.worthOffering(options).length === 1;
    return best.points >= ENOUGH || isAlone() ? best : undefined;
  }

  private worthOffering(options: ReadOptions): Weighed[] {
    const fitting = this.ranked(options, true).filter(fits);
    const most = fitting.at(0)?.points ?? 0;
    const least = most <= 0 && options.shape ? -Infinity : Math.max(0, most * LEAST_SHARE, most - FAR_BEHIND);
    return variedFirst(fitting.filter(({ points }) => points > least)).slice(0, MOST.offers);
  }

  /** The readings that fit, each with the fewest options that make it the clear winner. */
  candidates(options: ReadOptions): Candidate[] {
    const [offered, present] = [this.worthOffering(options), this.clearWinner(options)];
    return offered.flatMap((weighed) => {
      const { proposal, obstacle, leaders } = weighed;
      const { column = [], columns } = this.spelledOut(proposal, options);
      const short = { ...proposal.adds, shape: proposal.shape, skipBadRows: obstacle !== undefined };
      const rival = offered.find((other) => other !== weighed && other.proposal.shape === proposal.shape);
      const common = new Set(rival?.proposal.columns.options ?? column);
      const attempts = [
        short,
        { ...short, column: column.filter((role) => !common.has(role)) },
        { ...short, column, columns },
      ];
      for (const attempt of attempts.map((each) => newIn(each, options))) {
        const all = withOptions(options, attempt);
        const winner = Object.keys(attempt).length > 0 ? this.clearWinner(all) : undefined;
        if (!winner || !hasRolesOf(winner, weighed)) continue;
        const { isCut, body } = proposal.columns.table.parts;
        const summary = isCut
          ? `${winner.summary.slice(0, -1)} (in the first ${formatCount(body.length)} rows).`
          : winner.summary;
        return {
          options: all,
          added: attempt,
          flags: spelledFlags(attempt),
          summary,
          leaders,
          isPresent: present && hasRolesOf(present, weighed),
        };
      }
      return [];
    });
  }

  private spelledOut(proposal: Proposal, options: ReadOptions): ReadOptions {
    return optionsFor(proposal, { ...options, ...proposal.adds }, this.grid);
  }
}

export function fits({ isReadable, objection }: Weighed): boolean {
  return isReadable && objection === undefined;
}

function leadNeeded(best: Weighed, rival: Weighed, { shape }: ReadOptions): number {
  const [own, other] = [best.proposal, rival.proposal];
  // A shape that is asked for means its plainest layout, unless another is likelier.
  if (shape && isQuestion(own) && !isQuestion(other)) return 0;
  // Of two columns that say who won, the one without errors will do.
  const [sides, others] = [own, other].map(({ columns }) => columns.allOf('a', 'b').join());
  if (sides !== '' && sides === others && rival.obstacle && !best.obstacle) return 0;
  return other.isGuess && !own.isGuess ? FAIR : LEAD;
}

function areSame(one: Weighed, other: Weighed): boolean {
  return one.fingerprints.some((each) => other.fingerprints.includes(each));
}

function layoutOf({ proposal: { shape, columns } }: Weighed): string {
  return [shape, columns.options, columns.allOf('values')].join();
}

/** A variant of an earlier reading, such as another meaning for its gaps, gives way to those that differ more. */
function variedFirst(ranked: readonly Weighed[]): Weighed[] {
  const layouts = ranked.map(layoutOf);
  const worthOf = (each: Weighed): number =>
    each.points - (layouts.indexOf(layoutOf(each)) < ranked.indexOf(each) ? SLIGHT + SLIGHT / 2 : 0);
  return ranked.toSorted((a, b) => worthOf(b) - worthOf(a));
}

/** Once its columns are chosen, a question's answers may go by longer names. */
function hasRolesOf(one: Weighed, other: Weighed): boolean {
  return layoutOf(one) === layoutOf(other) && (areSame(one, other) || other.proposal.adds?.columns !== undefined);
}

function isQuestion({ columns }: Proposal): boolean {
  return columns.allOf('values').length > 0;
}

/** A survey may have several questions, each a sound reading. Points cannot say which is meant. */
function areTwoQuestions(best: Weighed, rival: Weighed): boolean {
  const [own, other] = [best, rival].map(({ proposal }) => proposal.columns.allOf('values'));
  const isSound =
    rival.points >= ENOUGH + FAIR ||
    (rival.proposal.adds?.columns !== undefined &&
      best.proposal.adds?.columns !== undefined &&
      !rival.proposal.clues.mayBeTicks);
  return isSound && own.length > 0 && other.length > 0 && !own.some((column) => other.includes(column));
}

/** Those of the options that were not given already. */
function newIn(options: ReadOptions, given: ReadOptions): ReadOptions {
  const isNew = ([name, value]: [string, unknown]): boolean => value !== given[name as keyof ReadOptions];
  const hasRole = (option: string): boolean => given.column?.some((each) => roleIn(each) === roleIn(option)) ?? false;
  const column = options.column?.filter((option) => !hasRole(option));
  const value = options.value?.filter((option) => !given.value?.includes(option));
  return readOptionsOf(
    Object.fromEntries(
      Object.entries({ ...options, column, value, columns: given.columns ? undefined : options.columns }).filter(isNew),
    ),
  );
}

function checkRoles(table: Table): void {
  const { shape, column = [], transpose } = table.options;
  if (!transpose) new Columns(table);
  const roles: readonly Role[] = shape ? SHAPES[shape].roles : [];
  const stray = shape && column.map(roleIn).find((role) => role && !roles.includes(role));
  const known = roles.length > 0 ? `Its roles are ${listed(roles, 20)}.` : 'It has no roles.';
  if (stray) throw new ImportError(FILE_START, 'bad-option', `--column: a table of ${shape} has no ${stray}. ${known}`);
  if (shapesAllowed(table).length === 0)
    throw new ImportError(FILE_START, 'bad-option', '--column: no shape has all these roles.');
}

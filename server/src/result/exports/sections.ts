/** What the HTML report and the Markdown both say, as plain text and tables. */
import { placesIn } from '../../problem/problem';
import type { BallotReport, Comparison, Findings } from '../answers';
import { RANKING_METHODS, rankingMethodTitle } from '../comparison';
import { causeOf, groupsSentence, overruledSummary, weightsForAndAgainst, thinSentence } from '../meaning';
import { placesSummary, resamplingSummary } from '../places';
import type { Listed, Overruled, Result } from '../types';
import { showNumber, brokenSummary, condorcet, readingSentence } from '../wording';
import { intervalColumns, orderTable, rangeColumns, type ReportTable } from './tables';

export interface Section {
  readonly heading: string;
  /** A string is a paragraph. */
  readonly parts: readonly (string | ReportTable)[];
}

const present = <Part>(parts: readonly (Part | false | undefined)[]): Part[] =>
  parts.filter((part): part is Part => !!part);

/** The paragraphs under the verdict. */
export function openingNotes(result: Result): string[] {
  const { reading } = result;
  return present([reading && readingSentence(reading), thinSentence(result), groupsSentence(result)]);
}

export function orderSection(result: Result, findings: Findings): Section {
  const { places, resampling } = findings;
  const { header, rows } = orderTable(result);
  const columns = [...rangeColumns(findings), ...intervalColumns(findings)];
  const table = {
    header: [...header, ...columns.map(({ title }) => title)],
    rows: rows.map((row, place) => [...row, ...columns.map(({ cell }) => cell(result.order[place]))]),
  };
  const notes = [places && placesSummary(places), resampling && resamplingSummary(resampling, result.sample)];
  return { heading: 'Order', parts: present<string | ReportTable>([table, ...notes]) };
}

/** What the order goes against, and what else the evidence and other ranking methods say. */
export function laterSections(result: Result, { comparison, ballots }: Findings): Section[] {
  const { names, netArcs, overruled } = result;
  return present([
    result.arcs.count > 0 && (netArcs && overruled ? overruledSection(names, overruled) : brokenSection(result)),
    comparison && comparison.rules.length > 1 && comparisonSection(comparison, result),
    ballots && ballotSection(ballots, result),
  ]);
}

function overruledSection(names: readonly string[], overruled: Listed<Overruled>): Section {
  const rows = overruled.items.map((each) => [
    names[each.from],
    names[each.to],
    weightsForAndAgainst(each),
    causeOf(names, each) ?? '',
  ]);
  const table = rows.length > 0 && { header: ['Preferred', 'Placed ahead of it', 'Weight', 'Why'], rows };
  return {
    heading: 'Overruled majorities',
    parts: present<string | ReportTable>([overruledSummary(overruled), table]),
  };
}

/** Where no pair has weight both ways, the broken arcs and the overruled majorities are one list. */
function brokenSection({ brokenArcs, overruled, names }: Result): Section {
  const why = (index: number): string[] => (overruled ? [causeOf(names, overruled.items[index]) ?? ''] : []);
  const rows = brokenArcs.items.map(({ from, to, weight }, index) => [names[from], names[to], weight, ...why(index)]);
  const table = rows.length > 0 && { header: ['From', 'To', 'Weight', ...(overruled ? ['Why'] : [])], rows };
  return { heading: 'Broken arcs', parts: present<string | ReportTable>([brokenSummary(brokenArcs), table]) };
}

function comparisonSection({ rules, skipped }: Comparison, { names, order, status }: Result): Section {
  const titles = rules.map(({ rule }) => rankingMethodTitle(rule, status));
  const places = rules.map((opinion) => placesIn(opinion.order));
  const costs = rules.map(({ rule, cost }, index) => [titles[index], cost, RANKING_METHODS[rule].idea]);
  return {
    heading: 'Second opinions',
    parts: [
      { header: ['Method', 'Cost', 'What it does'], rows: costs },
      ...skipped.map(({ reason }) => reason),
      {
        header: ['Name', ...titles],
        rows: order.map((vertex) => [names[vertex], ...places.map((each) => each[vertex] + 1)]),
      },
    ],
  };
}

function ballotSection(report: BallotReport, result: Result): Section {
  const { items, count } = report.ballots;
  const isNamed = items.some(({ name }) => name !== undefined);
  const rows = items.map((ballot) => [
    ...(isNamed ? [ballot.name ?? ''] : []),
    ballot.label,
    ballot.count,
    ballot.distance,
    ballot.pairs,
  ]);
  return {
    heading: 'Ballots',
    parts: present<string | ReportTable>([
      condorcet(report, result),
      items.length < count && `Only the farthest ${showNumber(items.length)} of ${showNumber(count)} are listed.`,
      { header: [...(isNamed ? ['Label'] : []), 'Ballot', 'Voters', 'Pairs reversed', 'Pairs ranked'], rows },
    ]),
  };
}

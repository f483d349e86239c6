import { escapeUnprintable } from '../../language/names';
import type { Findings } from '../answers';
import { resultJson } from '../json';
import { agreementSentence } from '../meaning';
import type { Result } from '../types';
import { showNumber, verdict, verdictDetail } from '../wording';
import { csvCell, markdown } from './escape';
import { laterSections, openingNotes, orderSection } from './sections';
import { numberColumns, orderTable, type ReportTable } from './tables';

/** With a byte-order mark, without which Excel misreads UTF-8. */
export function orderAsCsv(result: Result): string {
  const { header, rows } = orderTable(result);
  const lines = [header.map((title) => title.toLowerCase()), ...rows].map((row) => `${row.map(csvCell).join(',')}\r\n`);
  return `\uFEFF${lines.join('')}`;
}

/** The fields of `fas solve --json`. */
export function orderAsJson(result: Result, { ballots }: Findings): string {
  return `${JSON.stringify(resultJson(result, ballots), undefined, 2).replace(/[^\n]+/g, escapeUnprintable)}\n`;
}

export function orderAsMarkdown(result: Result, title: string, findings: Findings): string {
  const text = (part: string | ReportTable): string =>
    typeof part === 'string' ? markdown(part) : markdownTable(part);
  const blocks = [
    `# ${markdown(title)}`,
    agreementSentence(result),
    `**${verdict(result)}.** Cost ${showNumber(result.cost)}. ${verdictDetail(result)}`,
    ...openingNotes(result).map(text),
    ...[orderSection(result, findings), ...laterSections(result, findings)].flatMap(({ heading, parts }) => [
      `## ${heading}`,
      ...parts.map(text),
    ]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function markdownTable(table: ReportTable): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  return [
    line(table.header),
    line(numberColumns(table).map((isNumber) => (isNumber ? '--:' : ':--'))),
    ...table.rows.map((row) => line(row.map((cell) => (typeof cell === 'string' ? markdown(cell) : showNumber(cell))))),
  ].join('\n');
}

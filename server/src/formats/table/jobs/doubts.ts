import type { Columns } from '../columns';
import { isIdHeader } from '../headers';

/** Warns of the columns that a planner would expect to count. */
export function doubtOthers(columns: Columns, listsJobs: (column: number) => boolean): void {
  for (const column of columns.free.slice(0, 200)) {
    const advice = adviceOn(column, columns, listsJobs);
    if (advice) columns.doubt(column, advice);
  }
}

function adviceOn(column: number, columns: Columns, listsJobs: (column: number) => boolean): string | undefined {
  const { table } = columns;
  const { isNumeric, texts } = table.profile(column);
  const title = table.title(column);
  const lacksWeights = columns.of('weight') === undefined;
  if (table.mentions(column, 'parent')) return 'A subtask counts as a job of its own.';
  if (
    /^summary$/i.test(title) &&
    columns.of('level') === undefined &&
    texts.some((text) => /^(yes|true)$/i.test(text))
  ) {
    return 'Without an outline, summary tasks count as jobs; --where keeps only some rows.';
  }
  if (table.mentions(column, 'after', 'before') || /issue link/i.test(title) || (!isNumeric && listsJobs(column))) {
    return 'If it lists jobs that must come first, add --column after=HEADER; if jobs that must wait, --column before=HEADER.';
  }
  if (table.mentions(column, 'priority') && lacksWeights) {
    return `Every job weighs 1. If these are weights, higher for more urgent, add --column weight=HEADER${isNumeric ? '' : ', and a --value such as High=5 for each word'}.`;
  }
  if (table.mentions(column, 'deadline')) return 'Dates and waiting times do not count.';
  if (texts.some((text) => /^(done|closed|resolved|completed?|100 ?%)$/i.test(text))) {
    return 'Finished jobs are planned too; --where keeps only some rows.';
  }
  const mayWeigh =
    isNumeric && lacksWeights && table.width <= 6 && !isIdHeader(title) && !table.says(column, 'label', 'index');
  return mayWeigh ? 'If the weights are there, add --column weight=HEADER.' : undefined;
}

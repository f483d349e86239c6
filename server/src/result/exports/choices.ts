import type { Findings } from '../answers';
import type { Result } from '../types';
import { orderAsCsv, orderAsJson, orderAsMarkdown } from './order';
import { pictureAsSvg } from './picture';
import { reportAsHtml } from './report';

/** Each goes by its file name extension. */
export const RESULT_FORMATS = ['html', 'csv', 'json', 'md', 'svg'] as const;
export type ResultFormat = (typeof RESULT_FORMATS)[number];

/** A report adds searches that the user did not ask for. Each may take this long. */
export const EXTRA_SEARCH_SECONDS = 2;

/** A result as the text of a file. `findings` is called only for a format that shows them. */
export async function exportResult(
  result: Result,
  format: ResultFormat,
  title: string,
  findings: () => Promise<Findings>,
): Promise<string> {
  if (format === 'csv') return orderAsCsv(result);
  if (format === 'svg') return pictureAsSvg(result, title);
  if (format === 'json') return orderAsJson(result, await findings());
  return { html: reportAsHtml, md: orderAsMarkdown }[format](result, title, await findings());
}

/** The formats, for a menu. */
export function exportChoices({ timetable }: Result): { format: ResultFormat; label: string; detail: string }[] {
  return [
    { format: 'html', label: 'Report as HTML', detail: 'A self-contained page: the verdict, the order and a picture' },
    { format: 'csv', label: 'Order as CSV', detail: 'A row for each place, for a spreadsheet' },
    { format: 'json', label: 'Order as JSON', detail: 'The order, its cost, its bound and the broken arcs' },
    { format: 'md', label: 'Order as Markdown', detail: 'The verdict and the tables of the report' },
    { format: 'svg', label: 'Picture as SVG', detail: timetable.length > 0 ? 'The Gantt chart' : 'The arc diagram' },
  ];
}

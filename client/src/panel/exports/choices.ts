import type { SolveResult } from '../../../../server/src/protocol';
import { orderAsCsv, orderAsJson, orderAsMarkdown } from './order';
import { pictureAsSvg } from './picture';
import { type Findings, reportAsHtml } from './report';

export interface ResultExport {
  readonly label: string;
  readonly detail: string;
  /** Without the dot. */
  readonly extension: string;
  render(): Promise<string>;
}

export function resultExports(result: SolveResult, title: string, findings: () => Promise<Findings>): ResultExport[] {
  return [
    {
      label: 'Report as HTML',
      detail: 'One self-contained page with the verdict, the order and a picture',
      extension: 'html',
      render: async () => reportAsHtml(result, title, await findings()),
    },
    {
      label: 'Order as CSV',
      detail: 'A row for each place, for a spreadsheet',
      extension: 'csv',
      render: async () => orderAsCsv(result),
    },
    {
      label: 'Order as JSON',
      detail: 'The order, its cost, its bound and the broken arcs',
      extension: 'json',
      render: async () => orderAsJson(result),
    },
    {
      label: 'Order as Markdown',
      detail: 'The verdict and a table',
      extension: 'md',
      render: async () => orderAsMarkdown(result, title),
    },
    {
      label: 'Picture as SVG',
      detail: result.timetable.length > 0 ? 'The Gantt chart' : 'The arc diagram',
      extension: 'svg',
      render: async () => pictureAsSvg(result, title),
    },
  ];
}

import type { Findings } from '../answers';
import { agreementSentence } from '../meaning';
import type { Result } from '../types';
import { showNumber, methodSummary, uniqueness, verdict, verdictDetail } from '../wording';
import { markup } from './escape';
import { pictureAsSvg } from './picture';
import { laterSections, openingNotes, orderSection, type Section } from './sections';
import { numberColumns, type ReportTable } from './tables';

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 760px; margin: 40px auto; padding: 0 20px; }
h1 { font-size: 1.6em; margin-bottom: 0; overflow-wrap: anywhere; }
.lead { font-size: 1.15em; }
h2 { font-size: 1.15em; margin-top: 2em; }
table { border-collapse: collapse; min-width: 50%; margin: 1em 0; }
th, td { padding: 4px 12px; border-bottom: 1px solid #d1d9e0; text-align: left; }
td { overflow-wrap: break-word; max-width: 24em; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
svg { max-width: 100%; height: auto; }`;

/** One file with no script and no outside references, to send on or to print. */
export function reportAsHtml(result: Result, title: string, findings: Findings): string {
  const { optima } = findings;
  const agreement = agreementSentence(result);
  const sections = [
    `<h1>${markup(title)}</h1>`,
    agreement ? `<p class="lead">${markup(agreement)}</p>` : '',
    `<p><strong>${verdict(result)}. Cost ${showNumber(result.cost)}.</strong> ${verdictDetail(result)} ${optima ? uniqueness(optima) : ''}</p>`,
    ...openingNotes(result).map(paragraph),
    section(orderSection(result, findings)),
    `<h2>${result.timetable.length > 0 ? 'Schedule' : 'Arcs'}</h2>`,
    pictureAsSvg(result, title),
    ...laterSections(result, findings).map(section),
    section({ heading: 'Method', parts: [methodSummary(result)] }),
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${markup(title)}</title>
<style>${STYLE}
</style>
</head>
<body>
<main>
${sections.join('\n')}
</main>
</body>
</html>
`;
}

function paragraph(text: string): string {
  return `<p>${markup(text)}</p>`;
}

function section({ heading, parts }: Section): string {
  return [
    `<h2>${heading}</h2>`,
    ...parts.map((part) => (typeof part === 'string' ? paragraph(part) : htmlTable(part))),
  ].join('\n');
}

function htmlTable(table: ReportTable): string {
  const { header, rows } = table;
  const classes = numberColumns(table).map((isNumber) => (isNumber ? ' class="number"' : ''));
  const line = (tag: string, cells: readonly (string | number)[]): string => {
    const texts = cells.map((cell) => (typeof cell === 'number' ? showNumber(cell) : markup(cell)));
    return `<tr>${texts.map((text, column) => `<${tag}${classes[column]}>${text}</${tag}>`).join('')}</tr>`;
  };
  return `<table>\n${line('th', header)}\n${rows.map((row) => line('td', row)).join('\n')}\n</table>`;
}

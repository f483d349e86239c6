import type { Arc } from '../../problem/problem';
import type { Result } from '../types';
import { placesIn } from '../../problem/problem';
import { bowPath, headPath, keptArcs, reachOf, strokeOf, ticks } from '../geometry';
import { agreementPhrase, inNetMargins } from '../meaning';
import { showNumber, shorten, verdict } from '../wording';
import { markup } from './escape';

const WIDTH = 760;
const MARGIN = 20;
const TOP = 88;
const ROW = 26;
const MOST_ROWS = 2000;
/** For kept arcs, and again for broken ones. */
const MOST_ARCS = 500;
const NAME_LENGTH = 30;
const COLOUR = {
  text: '#1f2328',
  quiet: '#59636e',
  line: '#d1d9e0',
  kept: '#818b98',
  broken: '#cf222e',
  rule: '#0969da',
};

/** The Gantt chart of a file with jobs, or else the arc diagram, on white and with no outside references. */
export function pictureAsSvg(result: Result, title: string): string {
  const { rows, shapes, notes } = result.timetable.length > 0 ? gantt(result) : arcDiagram(result);
  if (rows > MOST_ROWS)
    notes.unshift(`Only the first ${showNumber(MOST_ROWS)} of ${showNumber(rows)} places are drawn.`);
  const bottom = TOP + Math.min(rows, MOST_ROWS) * ROW + MARGIN;
  const height = bottom + notes.length * 18;
  const heading = [agreementPhrase(result), `${verdict(result)}, cost ${showNumber(result.cost)}`]
    .filter(Boolean)
    .join('. ');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13">`,
    `<title>${markup(`${title}: ${heading}`)}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    label(MARGIN, 26, shorten(title, 80), `fill="${COLOUR.text}" font-size="16" font-weight="600"`),
    label(MARGIN, 46, heading),
    ...shapes,
    ...notes.map((note, index) => label(MARGIN, bottom + index * 18, note)),
    '</svg>\n',
  ].join('\n');
}

interface Drawing {
  readonly rows: number;
  readonly shapes: string[];
  readonly notes: string[];
}

const middleOf = (row: number): number => TOP + (row + 0.5) * ROW;

function label(x: number, y: number, text: string, style = `fill="${COLOUR.quiet}"`): string {
  return `<text x="${x}" y="${y}" dy="0.35em" ${style}>${markup(text)}</text>`;
}

/** A name that had to be cut is whole in its tooltip. */
function nameLabel(x: number, row: number, name: string): string {
  const text = `${showNumber(row + 1)}. ${shorten(name, NAME_LENGTH)}`;
  return `<g><title>${markup(name)}</title>${label(x, middleOf(row), text, `fill="${COLOUR.text}"`)}</g>`;
}

function namesWidth(names: readonly string[]): number {
  return 56 + 7.5 * names.reduce((longest, name) => Math.max(longest, Math.min(name.length, NAME_LENGTH)), 0);
}

function arcDiagram(given: Result): Drawing {
  const result = inNetMargins(given);
  const isNet = result !== given;
  const things = isNet ? 'majorities' : 'arcs';
  const { arcs, brokenArcs } = result;
  const places = placesIn(result.order);
  const names = result.order.slice(0, MOST_ROWS).map((vertex) => result.names[vertex]);
  const left = (WIDTH - namesWidth(names)) / 2;
  const right = WIDTH - left;
  const room = Math.min(left - MARGIN, names.length * ROW * 0.6);
  const drawable = (list: readonly Arc[]): Arc[] =>
    list.filter(({ from, to }) => Math.max(places[from], places[to]) < MOST_ROWS).slice(0, MOST_ARCS);
  const kept = drawable(keptArcs(result, places));
  const broken = drawable(brokenArcs.items);
  const rules = drawable(result.rules.items.map(({ first, second }) => ({ from: first, to: second, weight: 0 })));
  const bow = ({ from, to, weight }: Arc, kind: 'kept' | 'broken' | 'rule'): string => {
    const [x, side] = kind === 'broken' ? [right, 1] : [left, kind === 'rule' ? -0.9 : -1];
    const reach = side * reachOf(Math.abs(places[from] - places[to]), names.length - 1, room);
    const stroke =
      kind === 'rule'
        ? 'stroke-width="2" stroke-dasharray="5 3"'
        : `stroke-width="${strokeOf(weight, arcs.items[0].weight, arcs.items[arcs.items.length - 1].weight).toFixed(1)}"`;
    const path = bowPath(x, middleOf(places[from]), middleOf(places[to]), reach);
    const head = headPath(x, middleOf(places[to]), reach, 8);
    return `<g opacity="0.8"><path d="${path}" fill="none" stroke="${COLOUR[kind]}" ${stroke}/><path d="${head}" fill="${COLOUR[kind]}"/></g>`;
  };
  const notes = isNet ? ['Each pair is drawn once, by its net margin.'] : [];
  const drawn = kept.length + broken.length;
  if (drawn < arcs.count)
    notes.push(`Only the heaviest ${showNumber(drawn)} of ${showNumber(arcs.count)} ${things} are drawn.`);
  if (rules.length < result.rules.count) {
    notes.push(`Only ${showNumber(rules.length)} of ${showNumber(result.rules.count)} rules are drawn.`);
  }
  const shapes = [
    label(
      left,
      TOP - 12,
      `Kept ${things}${rules.length > 0 ? ', and rules (dashed)' : ''}`,
      `fill="${COLOUR.quiet}" text-anchor="end"`,
    ),
    label(right, TOP - 12, isNet ? 'Overruled majorities' : 'Broken arcs'),
    ...kept.map((arc) => bow(arc, 'kept')),
    ...rules.map((arc) => bow(arc, 'rule')),
    ...broken.map((arc) => bow(arc, 'broken')),
    ...names.map(
      (name, row) =>
        `<rect x="${left}" y="${middleOf(row) - 11}" width="${right - left}" height="22" rx="4" fill="none" stroke="${COLOUR.line}"/>` +
        nameLabel(left + 8, row, name),
    ),
  ];
  return { rows: result.order.length, shapes, notes };
}

function gantt({ timetable, names }: Result): Drawing {
  const jobs = timetable.slice(0, MOST_ROWS);
  const left = MARGIN + namesWidth(jobs.map(({ job }) => names[job]));
  const end = jobs[jobs.length - 1].completion || 1;
  const xOf = (time: number): number => Math.round(left + ((WIDTH - 2 * MARGIN - left) * time) / end);
  const grid = ticks(0, end, 6).map(
    (time) =>
      `<path d="M${xOf(time)} ${TOP}v${jobs.length * ROW}" stroke="${COLOUR.line}"/>` +
      label(xOf(time), TOP - 12, showNumber(time), `fill="${COLOUR.quiet}" text-anchor="middle"`),
  );
  const bars = jobs.map(
    ({ job, start, completion }, row) =>
      nameLabel(MARGIN, row, names[job]) +
      `<rect x="${xOf(start)}" y="${middleOf(row) - 8}" width="${Math.max(2, xOf(completion) - xOf(start))}" height="16" rx="2" fill="${COLOUR.rule}">` +
      `<title>${showNumber(start)} to ${showNumber(completion)}</title></rect>`,
  );
  return { rows: timetable.length, shapes: [...grid, ...bars], notes: [] };
}

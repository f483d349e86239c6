import { cover, type CoverJson } from '../../index';
import { arcText, columns, ENDINGS, shortNumber } from '../layout';
import { commandFor } from '../withSolver';

export const defineCover = commandFor(cover, coverLines);

function coverLines({ value, lowerBound, arcs, ending }: CoverJson): string[] {
  const rows = arcs.map((arc) => [shortNumber(arc.value), arcText(arc)]);
  return [
    ...(rows.length > 0 ? ['Arcs paid for, with the share paid', ...columns(rows), ''] : []),
    `Cover of value ${shortNumber(value)}, with lower bound ${shortNumber(lowerBound)}.${ENDINGS[ending]}`,
  ];
}

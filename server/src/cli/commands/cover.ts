import type { Command } from 'commander';
import { cover, type CoverJson } from '../../index';
import { arcText, columns, ENDINGS, shortNumber } from '../layout';
import type { CommonFlags } from '../options';
import { printAnswer } from '../output';
import { withSolver } from '../withSolver';

export function defineCover(command: Command): void {
  command.action(async (file: string, flags: CommonFlags) => {
    const answer = await withSolver(file, flags, cover);
    await printAnswer(flags, answer, () => coverLines(answer));
  });
}

function coverLines({ value, lowerBound, arcs, ending }: CoverJson): string[] {
  const rows = arcs.map((arc) => [shortNumber(arc.value), arcText(arc)]);
  return [
    ...(rows.length > 0 ? ['Arcs paid for, with the share paid', ...columns(rows), ''] : []),
    `Cover of value ${shortNumber(value)}, with lower bound ${shortNumber(lowerBound)}.${ENDINGS[ending]}`,
  ];
}

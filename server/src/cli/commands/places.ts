import type { Command } from 'commander';
import type { PlacesSettings } from '../../index';
import { placesInDetail } from '../../library/answers/places';
import type { Places, Resampling } from '../../result/answers';
import { intervalColumns } from '../../result/exports/tables';
import { exactSpan, placesJson, placesSummary, resamplingSummary } from '../../result/places';
import type { Result } from '../../result/types';
import { columns, plainName } from '../layout';
import type { CommonFlags } from '../options';
import { printAnswer } from '../output';
import { progressLine } from '../progress';
import { costLine } from '../solution';
import { withSolver } from '../withSolver';

export function definePlaces(command: Command): void {
  command.action(async (file: string, flags: CommonFlags & PlacesSettings) => {
    const onResample = (done: number): void =>
      progressLine.say(`${done} of ${flags.resamples} resamples  (Ctrl-C keeps these)`);
    const { result, ranges, resampling } = await withSolver(file, flags, (input, settings) =>
      placesInDetail(input, { ...settings, onResample }),
    );
    await printAnswer(flags, placesJson(result, ranges, resampling), () => placesLines(result, ranges, resampling));
  });
}

function placesLines(result: Result, places: Places, resampling: Resampling | undefined): string[] {
  const isProven = result.status === 'optimal';
  const shown = [
    ...(isProven ? [{ title: 'In best orders', cell: (vertex: number) => exactSpan(places, vertex) }] : []),
    ...intervalColumns({ resampling }),
  ];
  const rows = result.order.map((vertex, place) => [
    place + 1,
    ...shown.map(({ cell }) => cell(vertex)),
    plainName(result.names[vertex]),
  ]);
  return [
    'Places',
    ...columns([['', ...shown.map(({ title }) => title.toLowerCase()), 'name'], ...rows]),
    '',
    costLine(result),
    isProven ? placesSummary(places) : 'Without a proof, nothing is known of the places in the optimal orders.',
    ...(resampling ? [resamplingSummary(resampling, result.sample)] : []),
  ];
}

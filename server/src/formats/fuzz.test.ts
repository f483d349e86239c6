import { it } from 'vitest';
import { Random } from '../solver/random';
import { damaged, expectResultOrLocatedError, RUNS } from '../testing/fuzz';
import { SOUND_FILES, workbook } from '../testing/imports';
import { MORE_SOUND_FILES } from '../testing/soundFiles';
import { SHAPE_NAMES } from './table/shapes';

const GRAPH_OPTIONS = [
  { labels: true, unweighted: true },
  { group: 1, reverse: true },
  { exclude: ['a*'], skipTypeImports: true },
];
const GRIDS = { 'ranks.csv': 'Jury\nvoter;a;b;c\nx;1;2,5;\ny;3;1;2\n', 'orders.csv': 'a\tb\tc\nc\ta\tb\n' };

it.each(Object.entries({ ...SOUND_FILES, ...MORE_SOUND_FILES, ...GRIDS, 'pairs.tsort': 'a b b\nc d d\n' }))(
  'survives damage to %s',
  { timeout: 0 },
  async (name, text) => {
    const random = new Random(1);
    for (let run = 0; run < RUNS; run++) {
      const isForced = name.endsWith('.csv') && random.below(2) === 0;
      const options = isForced
        ? { shape: SHAPE_NAMES[random.below(SHAPE_NAMES.length)], transpose: random.below(3) === 0 }
        : GRAPH_OPTIONS[random.below(8)];
      await expectResultOrLocatedError(random.below(4) === 0 ? '-' : name, damaged(Buffer.from(text), random), options);
    }
  },
);

it('survives damage to a workbook and to its sheet', { timeout: 0 }, async () => {
  const random = new Random(1);
  const text = (cell, value) => `<c r="${cell}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const sheet = `<row r="1">${text('A1', 'job')}${text('B1', 'time')}</row><row r="2">${text('A2', 'a')}<c r="B2"><v>2</v></c></row>`;
  for (let run = 0; run < RUNS / 2; run++) {
    await expectResultOrLocatedError('w.xlsx', damaged(workbook({ A: sheet }), random), {});
    await expectResultOrLocatedError('w.xlsx', workbook({ A: damaged(Buffer.from(sheet), random).toString() }), {});
  }
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { complaints, messages, offers, read, statements, workbook } from '../../testing/imports';
import { previewTable } from './importTable';
import { SHAPE_NAMES } from './shapes';

const preview = (text, options = {}) => previewTable({ format: 'csv', text }, options);
const games = 'Spring\nday,home,away,home_score,away_score,referee\n1,a,b,2,1,Lee\n';

describe('a reading', () => {
  it('gives each column its role, and names those that are left out', async () => {
    const { reading } = await read('t.csv', games);
    expect(reading.columns.map(({ role }) => role)).toEqual(['unused', 'a', 'b', 'score-a', 'score-b', 'unused']);
    expect(reading).toMatchObject({ shape: 'matches', leftOut: ['day', 'referee'], isCertain: true });
    expect(await messages('information', 't.csv', games)).toContain('The columns "day" and "referee" are not read.');
  });

  it('is not certain while a column that may matter is left out', async () => {
    const text = 'from,to,value\na,b,3\n';
    expect((await read('t.csv', text)).reading.isCertain).toBe(false);
    expect((await read('t.csv', text, { skipColumns: ['value'] })).reading.isCertain).toBe(true);
    expect(await statements('t.csv', text, { column: ['weight=Value'] })).toEqual(['a -> b : 3']);
  });

  it.each([
    ['Markdown', '| Winner | Loser |\n|---|---|\n| a | b |\n'],
    ['aligned Markdown', 'Winner | Loser\n:-- | --:\na | b\n'],
    ['terse Markdown', '|Winner|Loser|\n|-|-|\n|a|b|\n'],
    ['Org', '| Winner | Loser |\n|--------+-------|\n| a | b |\n'],
    ['a grid', '+---+---+\n| Winner | Loser |\n+===+===+\n| a | b |\n+---+---+\n'],
    ['a database shell', 'Winner,Loser\n------,-----\na,b\n'],
  ])('takes no name from the lines that are drawn in %s', async (_, text) => {
    expect((await read('t.csv', text)).problem.names).toEqual(['a', 'b']);
    expect(await statements('t.csv', text)).toEqual(['a -> b']);
    expect(await statements('t.txt', text)).toEqual(['a -> b']);
  });

  it.each([',', '|'])('keeps a row of lone dashes between %j', async (separator) => {
    const text = '-,2,1\n-,-,-\n-,3,-\n'.replaceAll(',', separator);
    expect((await read('t.csv', text, { shape: 'matrix' })).problem.size).toBe(3);
  });

  it.each([
    ['1st', '2nd', '3rd'],
    ['Good', 'Fair', 'Poor'],
  ])('is not offered with answers such as %s for the sides of matches', async (x, y, z) => {
    const rows = [
      ['Venue [Barn]', 'Venue [Loft]', 'Venue [Quay]', 'Day [Friday]', 'Day [Sunday]'],
      [y, x, z, x, y],
      [z, x, y, x, y],
      [x, y, z, y, x],
    ];
    const { candidates } = await preview(rows.join('\n'));
    expect(candidates.map(({ options }) => options.shape)).not.toContain('matches');
  });

  it('starts where it is told to', async () => {
    const text = 'x,y\nfrom,to\na,b\n';
    expect(await statements('t.csv', text, { shape: 'arcs', skipRows: 1, headerRows: 0 })).toEqual([
      'from -> to',
      'a -> b',
    ]);
  });

  it.each([
    [{ column: ['side=home'] }, 'is not a role'],
    [{ column: ['a=host'] }, 'no column matches "host". The columns are "day", "home"'],
    [{ column: ['a=#9'] }, 'no column matches "#9"'],
    [{ column: ['a=home', 'b=home'] }, 'cannot be both a and b'],
    [{ column: ['weight=home', 'weight=away'] }, 'only one column can be weight'],
    [{ column: ['score-a=home_score'] }, 'go together'],
    [{ shape: 'matches', column: ['time=day'] }, 'a table of matches has no time'],
    [{ skipColumns: ['z*'] }, 'no column matches "z*"'],
  ])('refuses %j', async (options, cause) => expect(await messages('error', 't.csv', games, options)).toContain(cause));

  it('is refused more columns than a spreadsheet has, unless they are voters', async () => {
    const text = ['item', 'a', 'b'].map((name, row) => name + `,${row || 'j'}`.repeat(20_000)).join('\n');
    expect((await read('t.csv', text)).diagnostics).toMatchObject([{ code: 'too-large' }]);
    expect((await read('t.csv', text, { shape: 'ranks', transpose: true })).problem.ballots).toHaveLength(20_000);
  });

  it('warns of an option that its shape has no use for', async () => {
    expect(await complaints('t.csv', 'job,time\na,1\n', { margin: true })).toEqual(['1:1 warning ignored-data']);
  });
});

describe('an unclear table', () => {
  it.each([
    ['Skater,J1,J2\nAnn,1,2\nBo,2,1\nCy,3,3\n', ['--shape ranks --transpose', '--shape scores --transpose']],
    [
      'app,needs\nweb,db\ndb,disk\nweb,disk\n',
      ['--header-rows 1 --shape arcs', '--header-rows 1 --shape arcs --column from=needs --column to=app'],
    ],
    ['name,city,email\nAnn,Oslo,a@x\nBo,Rome,b@x\n', []],
  ])('is offered only what fits %j', async (text, flags) => expect(await offers('t.csv', text)).toEqual(flags));

  it('is offered the likeliest reading first', async () => {
    expect((await offers('t.csv', 'Rank,Post,Star\n1,a,b\n2,b,c\n3,c,a\n'))[0]).toBe('--shape ballots --transpose');
  });

  it('is offered another shape when the one asked for does not fit', async () => {
    expect(await offers('t.csv', 'voter,1st,2nd\nx,a,b\ny,b,a\n', { shape: 'ranks' })).toEqual(['--shape ballots']);
  });

  it('is told what keeps the likeliest reading from fitting', async () => {
    const message = await messages('error', 't.csv', 'voter,a,b\nx,1,2\ny,2,1\nz,1,two\n');
    expect(message).toContain('--shape ranks would stop at line 4: Expected a number, found "two".');
  });

  it('is tried on its first rows alone, and says so', async () => {
    const message = await messages('error', 't.csv', `voter,a,b\n${'x,1,2\n'.repeat(3100)}`);
    expect(message).toMatch(/gives 2,000 ballots .* \(in the first 2,000 rows\)/);
  });
});

describe('a preview', () => {
  it('shows the rows, the roles and the sentence', async () => {
    expect(await preview(games)).toMatchObject({
      skipRows: 1,
      headerRows: 1,
      shape: 'matches',
      rows: [['1', 'a', 'b', '2', '1', 'Lee']],
      roles: expect.arrayContaining(['a', 'winner', 'unused']),
      candidates: [{ options: { shape: 'matches' } }],
      reading: { summary: '1 match among 2 names, from home, away, home_score and away_score.' },
    });
  });

  it('has the candidates of an unclear table, and the roles so far of a failed reading', async () => {
    const unclear = await preview('voter,a,b\nx,1,2\n');
    expect(unclear).toMatchObject({ shape: undefined, reading: undefined, diagnostics: [{ code: 'ambiguous' }] });
    expect(unclear.candidates.map(({ options }) => options)).toEqual([{ shape: 'ranks' }, { shape: 'scores' }]);
    const failed = await preview('p,q\nx,1\n', { shape: 'matches', column: ['a=#1'] });
    expect(failed).toMatchObject({ columns: [{ role: 'a' }, { role: 'unused' }], reading: undefined });
  });

  it('lists the sheets even when the one asked for is missing', async () => {
    const bytes = workbook({ A: [['x']], B: [['y']] }, { hidden: ['B'] });
    expect(await previewTable({ format: 'xlsx', bytes }, { sheet: 'C' })).toMatchObject({
      sheets: [
        { name: 'A', isHidden: false },
        { name: 'B', isHidden: true },
      ],
      diagnostics: [{ severity: 'error' }],
    });
  });
});

describe('any table of likely headers and cells', () => {
  const HEADERS = [
    'home,away,home_score,away_score,winner',
    'winner_name,loser_name,winner_id,loser_id,Result',
    'voter,1st,2nd,3rd,count',
    'id,Q [a],Q [b],R [a],R [b]',
    'Model,Avg,x,y,Loss ↓',
    'model,task,score,season,rank',
    'ID,Name,Duration,Predecessors,Outline Level',
    ',a,b,c,Total',
    'from,to,weight,type,',
    'Cvr,a(1),b(1),a(2),b(2)',
  ].map((line) => line.split(','));
  const POOLS = [
    ['a', 'b', 'c'],
    ['1', '2', '3'],
    ['0', '1'],
    ['1st', '2nd', ''],
    ['a;b', 'b;a'],
    ['1.125', '-2', '7%', 'DNF', '2d', '1FS+1d', '2-1', 'draw', 'undervote', 'Total', ''],
  ];
  const tables = fc
    .tuple(
      fc.constantFrom(...HEADERS),
      fc.array(fc.constantFrom(...POOLS), { minLength: 5, maxLength: 5 }),
      fc.integer({ min: 1, max: 5 }),
    )
    .chain(([header, pools, width]) =>
      fc
        .array(fc.tuple(...pools.map((pool) => fc.constantFrom(...pool))), { maxLength: 5 })
        .map((rows) => [header, ...rows].map((row) => row.slice(0, Math.max(width, rows.length)).join()).join('\n')),
    );
  const options = fc.oneof(
    fc.constant({}),
    fc.record(
      {
        shape: fc.constantFrom(...SHAPE_NAMES),
        transpose: fc.boolean(),
        headerRows: fc.nat(2),
        skipColumns: fc.constantFrom(['#1'], ['#2'], ['*a*']),
        margin: fc.boolean(),
      },
      { requiredKeys: ['shape'] },
    ),
  );

  it('is read again by its options, as its preview and each offer say', { timeout: 0 }, async () => {
    const property = fc.asyncProperty(tables, options, async (text, given) => {
      const { problem, reading } = await read('t.csv', text, given);
      if (reading) expect((await read('t.csv', text, reading.options)).problem).toEqual(problem);
      const shown = await preview(text, given);
      if (reading) expect(shown.reading?.summary).toBe(reading.summary);
      for (const { options, summary } of shown.candidates) {
        expect((await read('t.csv', text, options)).reading?.summary).toBe(summary);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.FAS_FUZZ ?? 200) });
  });
});

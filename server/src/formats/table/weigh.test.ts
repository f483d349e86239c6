import { describe, expect, it } from 'vitest';
import { Random } from '../../solver/random';
import { messages, offers, read, statements } from '../../testing/imports';

/** 600 games among 12 teams, where the lower number is the stronger, under headers that say nothing. */
function league(cellsOf) {
  const random = new Random(1);
  const rows = Array.from({ length: 600 }, () => {
    const a = random.below(12);
    const b = (a + 1 + random.below(11)) % 12;
    const winner = random.next() < 0.85 === a < b ? a : b;
    return [`t${a}`, `t${b}`, ...cellsOf(`t${winner}`, `t${random.next() < 0.5 ? a : b}`)].join();
  });
  return rows.join('\n');
}

describe('what a reading produces', () => {
  const text = `qa,qb,kura,mshindi\n${league((winner, toss) => [toss, winner])}`;

  it('tells the winner from a coin toss, in a language that is not known', async () => {
    const { reading } = await read('t.csv', text);
    expect(reading.columns.map(({ role }) => role)).toEqual(['a', 'b', 'unused', 'winner']);
  });

  it('is warned of when flags ask for results that are mere chance', async () => {
    expect(await messages('warning', 't.csv', text, { column: ['winner=kura'] })).toContain('no better than chance');
  });

  it('is warned of when the two sides have no name in common', async () => {
    const rows = Array.from({ length: 30 }, (_, i) => `city${i % 4},ref${i % 5},${i % 3},1`);
    const column = ['a=p', 'b=q', 'score-a=r', 'score-b=s'];
    expect(await messages('warning', 't.csv', `p,q,r,s\n${rows.join('\n')}`, { column })).toContain(
      'No name is in both',
    );
  });

  it('is not offered, but warned of, when the alternatives are dates', async () => {
    const dated = 'shop,2031-01-01,2031-01-02,2031-01-03\nAsh,5,7,1\nElm,2,9,4\n';
    expect(await offers('t.csv', dated)).not.toContain('--shape scores');
    expect(await messages('warning', 't.csv', dated, { shape: 'scores' })).toContain('look like dates');
  });

  it('shows which column has the links of jobs', async () => {
    const plan = 'Kazi,Duration,Kabla\nsaw,3,\nglue,2,saw\npaint,1,"saw, glue"\n';
    expect(await statements('t.csv', plan)).toContain('saw before glue, paint');
  });
});

it('does not ask where only one reading fits, but takes no mere duration for a plan', async () => {
  const rows = 'saw,3\nglue,2\n';
  expect((await read('t.csv', `Phase,Duration\n${rows}`)).reading.shape).toBe('jobs');
  expect((await read('t.csv', `uuid,Duration\n${rows}`)).problem).toBeUndefined();
});

describe('a doubt about the direction alone', () => {
  const marks = 'voter,tea,milk\nx,1,2\ny,1,2\n';

  it('is all that is asked, with who would lead', async () => {
    expect(await messages('error', 't.csv', marks)).toMatch(
      /^It is not certain whether the highest or the lowest.*\n.*--shape ranks.*tea would lead\.\n.*--shape scores.*milk would lead\.$/,
    );
  });

  it('gives programs the arguments to add', async () => {
    expect((await read('t.csv', marks)).readings).toEqual([
      { args: ['--shape', 'ranks'], summary: expect.stringContaining('lowest is best') },
      { args: ['--shape', 'scores'], summary: expect.stringContaining('highest is best') },
    ]);
  });
});

it('says that several seasons are ranked together, and offers the last alone', async () => {
  const text = 'season,winner,loser\n2030,a,b\n2030,a,c\n2031,b,a\n2031,b,c\n';
  expect(await messages('information', 't.csv', text)).toContain('add --where season=2031');
  expect((await read('t.csv', text)).readings[0].args).toEqual(['--where', 'season=2031']);
});

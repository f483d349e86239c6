// The general means by which any table can be read.
import { describe, expect, it } from 'vitest';
import { complaints, messages, offers, read, statements, votes } from '../../testing/imports';

const table = (text, options?) => votes('t.csv', text, options);

describe('--value', () => {
  it('gives words their marks, in any case', async () => {
    const options = { shape: 'scores', value: ['gut=2', 'MIES=1', 'ka=none', 'aus=last'], unranked: 'ignored' };
    expect(await table('voter,a,b,c,d\nx,Gut,mies,ka,aus\n', options)).toEqual(['ballot: a > b > d']);
  });

  it('says who won, and gives weights', async () => {
    const value = ['kot=a', 'pes=b', 'oba=draw'];
    expect(await table('home,away,result\nx,y,kot\nx,z,pes\ny,z,oba\n', { value })).toEqual(['x -> y', 'z -> x']);
    const weights = { column: ['weight=Priority'], value: ['High=5', 'Low=1'] };
    expect(await table('job,time,Priority\na,1,High\nb,2,Low\n', weights)).toContain('job a time 1 weight 5');
  });

  it('is offered for the text that stops a reading, and for known grades', async () => {
    const rows = `${'x,1,2\n'.repeat(8)}y,1,zzz\n`;
    expect(await offers('t.csv', `voter,a,b\n${rows}`, { shape: 'ranks' })).toEqual([
      '--value zzz=none',
      '--value zzz=last',
      '--skip-bad-rows',
    ]);
    expect((await offers('t.csv', 'voter,tea,milk\nx,Good,Poor\ny,Fair,Good\n'))[0]).toBe(
      '--shape scores --value Poor=1 --value Fair=2 --value Good=3',
    );
  });

  it('refuses an unknown meaning, and warns of a text that no cell has', async () => {
    expect(await complaints('t.csv', 'from,to\na,b\n', { value: ['x=best'] })).toEqual(['1:1 error bad-option']);
    expect(await messages('warning', 't.csv', 'from,to,weight\na,b,1\n', { value: ['x=1'] })).toContain('no cell');
  });
});

describe('--where', () => {
  const text = 'day,n,n>1,from,to\n31/07/2031,9,no,a,b\n01/08/2031,10,yes,b,c\n02/01/2032,11,yes,c,d\n';

  it.each([
    [['n>9'], 'b c'],
    [['n<=10'], 'a b'],
    [['n!=10'], 'a c'],
    [['n>=10', 'n<11'], 'b'],
    [['day>=2031-08-01'], 'b c'],
    [['day<2032'], 'a b'],
    [['n>1=no'], 'a'],
  ])('%j keeps the rows of %s', async (where, tails) => {
    expect((await table(text, { where })).map((line) => line[0]).join(' ')).toBe(tails);
  });

  it('does not guess which part of a date is the month', async () => {
    const doubtful = 'day,from,to\n01/02/2031,a,b\n';
    expect(await messages('error', 't.csv', doubtful, { where: ['day>2031-01-15'] })).toContain(
      'which part is the month',
    );
  });
});

it('--skip-bad-rows says how many rows it leaves out, and which', async () => {
  const text = 'from,to,weight\na,b,1\nx,y,?!\nb,c,2\n,c,1\n';
  const { problem, reading, diagnostics } = await read('t.csv', text, { skipBadRows: true });
  expect(problem.names).toEqual(['a', 'b', 'c']);
  expect(reading.summary).toContain('2 rows with an error left out');
  expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining('lines 3, 5') }]);
});

it.each([
  ['::', 'from::to\na::b\n'],
  ['space', 'from   to\na      b\n'],
  ['tab', 'from\tto\tnote\na\tb\tx,y,z\n'],
])('--separator %s splits the cells', async (separator, text) => {
  expect(await statements('t.txt', text, { separator })).toEqual(['a -> b']);
});

it('joins a name that is in several columns', async () => {
  const options = { shape: 'scores', transpose: true, column: ['candidate=First', 'candidate=Last'] };
  expect(await table('First,Last,j\nAnn,Lee,1\nAnn,Kim,2\n', options)).toEqual(['ballot: "Ann Kim" > "Ann Lee"']);
});

it('is not stopped by a fault in a column that is not read', async () => {
  const text = 'home,away,home_score,away_score,crowd,note\na,b,1,0,#REF!,fine\nb,c,2,0,1.2.3,wet, and windy\n';
  expect(await table(text)).toEqual(['a -> b', 'b -> c']);
});

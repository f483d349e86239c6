import { describe, expect, it } from 'vitest';
import { complaints, messages, offers, read, statements, votes } from '../../../testing/imports';

const ballots = (text, options?) => votes('t.csv', text, options);
const warnings = (text, options?) => messages('warning', 't.csv', text, options);
const scores = { shape: 'scores', transpose: true };
const ranks = { shape: 'ranks', transpose: true };

describe('systems in rows', () => {
  const board = 'Model,Maths,Law\nowl,70.5,40\nbat,61,55\n';

  it('are offered transposed, and warned of when they are not', async () => {
    expect(await offers('t.csv', board)).toEqual(['--shape scores --transpose', '--shape ranks --transpose']);
    expect(await warnings(board, { shape: 'scores' })).toContain('--transpose');
    expect(await statements('t.csv', board, scores)).toEqual(['ballot "Maths": owl > bat', 'ballot "Law": bat > owl']);
  });

  it.each([
    ['percentages', 'Model,Maths,Law\nowl,70.5%,40 %\nbat,61%,55%\n'],
    ['spreads and bold type', 'Model,Maths,Law\nowl,**70.5**,40 ± 20\nbat,61 (9.5),55*\n'],
    [
      'summaries and descriptions',
      'Rank,Model,Params (B),Avg.,Maths,Law,Licence\n2,owl,7,55.2,70.5,40,free\n1,bat,9,58,61,55,free\n',
    ],
    ['averages for marks', 'Rank,Model,Average (9 sets),Maths Average,Law Average\n2,owl,55,70.5,40\n1,bat,58,61,55\n'],
    ['a row of averages', 'Model,Maths,Law\nowl,70.5,40\nbat,61,55\nMean,65,47\n'],
    ['an arrow for "lower is better"', 'Model,Maths ↑,Errors ↓\nowl,70.5,9\nbat,61,2\n'],
    ['two rows of headers', ',Maths,\nModel,easy,hard\nowl,70.5,40\nbat,61,55\n'],
    ['its names in the last column', 'Maths,Law,Model\n70.5,40,owl\n61,55,bat\n'],
    ['a code fence', '```csv\nModel,Maths,Law\nowl,70.5,40\nbat,61,55\n```\n'],
    ['no header', 'owl,70.5,40\nbat,61,55\n'],
  ])('may have %s', async (_, text) => {
    expect(await ballots(text, scores)).toEqual(['ballot: owl > bat', 'ballot: bat > owl']);
  });

  it('say which columns are left out, and take them when told to', async () => {
    const text = 'Model,Average,Maths,F1/EM\nowl,5,70,8/7\nbat,6,61,9/8\n';
    expect(await warnings(text, scores)).toMatch(/"Average" is not read.*\n.*"F1\/EM" is not read/);
    expect(await ballots(text, { ...scores, columns: ['A*'] })).toEqual(['ballot: bat > owl']);
    expect(await ballots(board, { ...scores, skipColumns: ['M*'] })).toEqual(['ballot: bat > owl']);
  });

  it('have columns in which the lowest is best', async () => {
    const text = 'Model,Maths,Latency\nowl,70,9\nbat,61,2\n';
    expect(await warnings(text, scores)).toContain('--lower-better');
    expect(await ballots(text, { ...scores, lowerBetter: ['lat*'] })).toEqual([
      'ballot: owl > bat',
      'ballot: bat > owl',
    ]);
    expect(await complaints('t.csv', text, { ...scores, lowerBetter: ['cost'] })).toEqual(['1:1 error bad-option']);
  });

  it('say when missing results count as last', async () => {
    const text = 'Model,Maths,Law\nowl,70,-\nbat,61,55\n';
    expect(await warnings(text, scores)).toMatch(/^1 missing result counts as last.*--unranked ignored/);
    expect(await warnings(text, { ...scores, unranked: 'ignored' })).toBe('');
  });

  it('do not mix percentages with fractions, or take brackets for nothing', async () => {
    expect(await complaints('t.csv', 'Model,x\nowl,70%\nbat,0.8\n', scores)).toEqual(['3:5 warning ambiguous']);
    expect(await complaints('t.csv', 'Model,x\nowl,(7)\nbat,3\n', scores)).toEqual(['2:5 error bad-number']);
  });
});

describe('races', () => {
  const season = 'Pos,Driver,Oslo,Rome,Points\n1,Ann,1,Ret,25\n2,Bo,2,1,43\n3,Cy,DNS,2,18\n';

  it('put whoever did not finish last, even where those who did not start are not compared', async () => {
    expect((await offers('t.csv', season))[0]).toBe('--shape ranks --transpose');
    expect(await ballots(season, ranks)).toEqual(['ballot: Ann > Bo', 'ballot: Bo > Cy']);
    expect(await ballots(season, { ...ranks, unranked: 'ignored' })).toEqual([
      'ballot: Ann > Bo',
      'ballot: Bo > Cy > Ann',
    ]);
  });

  it('are read from times, and not as jobs', async () => {
    const text = 'Name,Time\nAnn,1:02:03\nBo,59:58.5\n';
    expect((await read('t.csv', text)).problem).toBeUndefined();
    expect(await ballots(text, ranks)).toEqual(['ballot: Bo > Ann']);
  });
});

describe('the long form', () => {
  it.each([
    'model,task,score\nowl,x,7\nbat,x,6\nowl,y,4\nbat,y,5\n',
    'Track,Team,Driver,Position,Points\nx,T,owl,1,25\nx,T,bat,2,18\ny,T,bat,1,25\ny,T,owl,2,18\n',
    'season,round,driver,place\n1,1,owl,1\n1,1,bat,2\n2,1,owl,2\n2,1,bat,1\n',
  ])('is read from %j', async (text) =>
    expect(await ballots(text)).toEqual(['ballot: owl > bat', 'ballot: bat > owl']),
  );

  it('asks which way a measure runs, and which of several is meant', async () => {
    const runs = 'instance,solver,runtime\ni,owl,3\ni,bat,5\nj,owl,timeout\nj,bat,7\n';
    expect(await offers('t.csv', runs)).toEqual(['--shape ranks', '--shape scores']);
    expect(await ballots(runs, { shape: 'ranks' })).toEqual(['ballot: owl > bat', 'ballot: bat']);
    const two = 'race,driver,position,rank\nx,a,1,2\nx,b,2,1\ny,a,1,1\ny,b,2,2\n';
    expect((await offers('t.csv', two)).slice(0, 2)).toEqual([
      '--shape ranks --column mark=position',
      '--shape ranks --column mark=rank',
    ]);
  });

  it('turns round the tasks that --lower-better names', async () => {
    const text = 'model,task,score\nowl,wit,7\nbat,wit,6\nowl,loss,4\nbat,loss,5\n';
    expect(await ballots(text, { lowerBetter: ['loss'] })).toEqual(['ballot: owl > bat', 'ballot: owl > bat']);
  });

  it('warns of a task that is spelled in two ways', async () => {
    const text = 'model,task,score\nowl,Wit,7\nbat,wit,6\nowl,x,4\nbat,x,5\n';
    expect(await warnings(text)).toContain('"wit" and "Wit" look alike');
  });

  it('refuses voters who are not told apart', async () => {
    expect(await complaints('t.csv', 'judge,item,score\nj,a,1\nj,b,2\nj,a,3\n')).toEqual(['4:3 error duplicate']);
  });
});

it('offers each measure of a table that has several for each method', async () => {
  const text = 'n,Greedy_mean,Greedy_std,Exact_mean,Exact_std\n100,4.5,0.2,6.5,0.1\n200,7.5,0.3,9.5,0.4\n';
  const [{ args }] = (await read('t.csv', text)).readings;
  expect(
    (await read('t.csv', text, { shape: args[1], columns: args.slice(2).filter((_, i) => i % 2) })).problem.names,
  ).toEqual(['Greedy_mean', 'Exact_mean']);
});

it('compares the repeated runs of a benchmark run by run', async () => {
  const rows = ['c,9,1', 'c,9,4', 'go,9,2', 'go,9,3', 'c,50,5', 'c,50,5', 'go,50,7', 'go,50,8'];
  const column = ['candidate=language', 'voter=n', 'mark=seconds'];
  expect(await ballots(`language,n,seconds\n${rows.join('\n')}`, { shape: 'ranks', column })).toEqual([
    'ballot: c > go',
    'ballot: go > c',
    'ballot: c > go',
    'ballot: c > go',
  ]);
});

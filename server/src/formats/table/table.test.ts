import { describe, expect, it } from 'vitest';
import { complaints, read, SOUND_FILES, votes } from '../../testing/imports';

const table = (text, options?) => votes('t.csv', text, options);
const notes = (text, options?) => complaints('t.csv', text, options);

describe('ordinary tables', () => {
  it.each([
    ['semicolons with decimal commas', 'from;to;weight\na;b;1,5\nb;c;2\n'],
    ['tabs', 'from\tto\tweight\na\tb\t1.5\nb\tc\t2\n'],
    ["Excel's separator line", 'sep=|\nfrom|to|weight\na|b|1.5\nb|c|2\n'],
    ['any case and padding', ' Source , TARGET_ID,Weight (kg)\na, "b" , 1.5\n\u00a0b,c ,2\n'],
    ['empty rows and columns', ',,,,\n,from,to,weight,\n\n,a,b,1.5,\n,,,,\n,b,c,2,\n'],
    ['empty cells of another separator', 'from,to,weight,note;;\na,b,1.5,x;;\nb,c,2,y;;\n'],
    ['colons', 'from:to:weight:note\na:b:1.5:x\nb:c:2:y\n'],
    ['a title', 'Results, spring\nSecond line,,\n\nfrom,to,weight\na,b,1.5\nb,c,2\n'],
    ['columns in another order', 'weight,note,loser,winner\n1.5,"x\ny",b,a\n2,,c,b\n'],
    ['a repeated header', 'from,to,weight\na,b,1.5\n\ufefffrom,to,weight\nb,c,2\n'],
    ['a row of totals', 'from,to,weight\na,b,1.5\nb,c,2\nTotal,,3.5\n'],
    ['no header', 'a,b,1.5\nb,c,2\n'],
  ])('reads %s', async (_, text) => expect(await table(text)).toEqual(['a -> b : 1.5', 'b -> c : 2']));

  it('takes the first of two bare columns for an arc, also when their roles are given', async () => {
    const options = { shape: 'arcs', column: ['from=#1', 'to=#2'] };
    expect(await table('x,y\na,b\n', options)).toEqual(['x -> y', 'a -> b']);
  });

  it('keeps commas, quotes and keywords in names', async () => {
    const { problem } = await read('t.csv', 'from,to\n"Lee, A","say ""hi"""\n5" nail,before\n');
    expect(problem.names).toEqual(['Lee, A', 'say "hi"', '5" nail', 'before']);
  });

  it("settles 1.234 by the table's other numbers, or says that it cannot", async () => {
    expect(await table('from;to;weight\na;b;1.234\nb;c;0,5\n')).toContain('a -> b : 1234');
    expect(await table('from;to;weight\na;b;1.234\nb;c;0.5\n')).toContain('a -> b : 1.234');
    expect(await table('from;to;weight\na;b;1,234\n')).toContain('a -> b : 1.234');
    expect(await notes('from;to;weight\na;b;1.234\n')).toEqual(['2:5 error ambiguous']);
    expect(await notes('from,to,weight\n1.5,b,"1,234"\n')).toEqual(['2:7 error ambiguous']);
  });

  it.each([
    ['an unquoted decimal comma', 'from,to,weight\na,b,1,5\n', '2:7 error syntax'],
    ['a missing name', 'from,to\n"x\ny",b\n\n,c\n', '5:1 error syntax'],
    ['an unclosed quote', 'from,to\na,b\nb,"c\nc,d\n', '3:3 error syntax'],
    ["a spreadsheet's error", 'from,to\na,#N/A\n', '2:3 error syntax'],
    ['two columns of one meaning', 'from,to,source\na,b,c\nb,c,a\n', '1:1 error ambiguous'],
    ['numbers that may be weights', 'from,to,margin\na,b,3\n', '1:9 warning ignored-data'],
    ['a header alone', 'from,to\n', '1:1 warning ambiguous'],
    ['names that differ in case', 'from,to\nAnn,b\nb,ann\n', '3:3 warning similar-name'],
  ])('reports %s', async (_, text, note) => expect(await notes(text)).toEqual([note]));
});

describe('matrices', () => {
  const arcs = ['a -> b', 'a -> c : 2', 'b -> c : 3', 'c -> a : 4'];

  it.each([
    ['rows in any order', SOUND_FILES['wins.csv']],
    ['a title and a corner', 'League\nteam,a,b,c\na,x,1,2\nb,,x,3\nc,4,,x\n'],
    ['a header in capitals', ',A,B,C\na,0,1,2\nb,0,0,3\nc,4,0,0\n'],
    ['no corner', 'a,b,c\na,0,1,2\nb,0,0,3\nc,4,0,0\n'],
    ['totals', ',a,b,c,Total\na,0,1,2,3\nb,0,0,3,3\nc,4,0,0,4\nTotal,4,1,5,10\n'],
  ])('reads %s', async (_, text) => expect(await table(text)).toEqual(arcs));

  it('reads one without labels when told to', async () => {
    expect(await table('0,1\n2,0\n', { shape: 'matrix' })).toEqual(['1 -> 2', '2 -> 1 : 2']);
    expect(await table('a,b\n0,1\n2,0\n', { shape: 'matrix' })).toEqual(['a -> b', 'b -> a : 2']);
    expect(await table('0,1,2\n2,5,0\n1,0,3\n', { shape: 'matrix' })).toContain('2 -> 1 : 2');
  });

  it.each([
    [',a,b,c\na,0,1,1\nb,1,0,1\nd,1,1,0\n', '4:1 error matrix-shape'],
    [',a,b,c\na,0,1,1\nb,1,0,1\n', '1:6 error matrix-shape'],
    [',a,b\na,0,1\nb,1\n', '3:1 error matrix-shape'],
    [',a,b\na,0,1\na,1,0\n', '3:1 error duplicate'],
    [',a,b\na,0,-1\nb,2,0\n', '2:5 error bad-number'],
  ])('refuses %j', async (text, note) => expect(await notes(text)).toEqual([note]));
});

describe('jobs', () => {
  it.each(['ID', 'Task ID'])('finds predecessors by the column %s, unless that could mean two jobs', async (id) => {
    const plan = (rows) => `${id},Task Name,Duration,Predecessors\n${rows}`;
    expect(await table(plan('1,dig,3,\n2,pour,2,1\n3,roof,4,"2,dig"\n'))).toEqual(
      await table('job,time,after\ndig,3,\npour,2,dig\nroof,4,pour;dig\n'),
    );
    expect(await notes(plan('1,2,3,\n2,b,2,\n3,c,4,2\n'))).toEqual(['4:7 error ambiguous']);
    expect(await notes(plan('1,a,3,\n1,b,2,\n3,c,4,1\n'))).toEqual(['4:7 error ambiguous']);
  });

  it('takes IDs for names when there are no others', async () => {
    expect(await table('task id,time\n7,3\n')).toEqual(['job 7 time 3']);
  });

  it('reads times, weights and predecessors', async () => {
    expect(await table(SOUND_FILES['plan.csv'])).toEqual([
      'job dig time 3 weight 2',
      'job pour time 1.5',
      'job roof time 2 weight 5',
      'dig before pour, roof',
      'pour before roof',
    ]);
  });

  it('finds predecessors further down, and with separators in their names', async () => {
    const lines = await table('name,time,after\nz,1,"a, b"\ny,1,"a, b; c d"\n"a, b",1,-\nc d,1,\n');
    expect(lines.slice(4)).toEqual(['"a, b" before z, y', '"c d" before y']);
  });

  it.each([
    ['job,time,after\na,1,\nb,1,a;x\n', '3:5 error unknown-vertex'],
    ['job,time\na,1\na,2\n', '3:1 error duplicate'],
    ['job,time\na,\nb,1\n', '2:3 error bad-number'],
    ['job,time,after\na,1,b\nb,1,a\n', '3:5 error precedence-cycle'],
  ])('refuses %j', async (text, note) => expect(await notes(text)).toEqual([note]));
});

describe('votes', () => {
  const marks = 'voter,a,b,c\n1,2,3,1\n2,1,1,\n';

  it.each([marks, '1,2,3\n2,3,1\n3,1,2\n', ',a,b,c\na,1,2,3\nb,3,1,2\nc,2,3,1\n', 'Choice 1,Choice 2\n2,1\n1,2\n'])(
    'asks what the numbers of %j mean',
    async (text) => {
      const { problem, shapes, diagnostics } = await read('t.csv', text);
      expect(problem).toBeUndefined();
      expect(shapes).toEqual(expect.arrayContaining(['ranks', 'scores', 'ballots']));
      expect(diagnostics).toMatchObject([{ code: 'ambiguous', message: expect.stringContaining('--shape') }]);
    },
  );

  it('asks whether pairs of names are arcs or ballots', async () => {
    expect((await read('t.csv', 'a,b\nb,c\n')).shapes.slice(0, 2)).toEqual(['arcs', 'ballots']);
  });

  it('tells ranks, scores and orders apart', async () => {
    expect(await table(marks, { shape: 'ranks' })).toEqual(['ballot: c > a > b', 'ballot: a = b']);
    expect(await table(marks, { shape: 'scores' })).toEqual(['ballot: b > a > c', 'ballot: a = b']);
    expect(await table('2,3,1\n3,1,2\n', { shape: 'ballots' })).toEqual(['ballot: 2 > 3 > 1', 'ballot: 3 > 1 > 2']);
  });

  it('reads a voter in each column, and places an error in the file', async () => {
    const options = { shape: 'ranks', transpose: true };
    expect(await table('Jury\nwine,j1,j2\na,2,1\nb,3,1\nc,1,\n', options)).toEqual(
      await table(marks, { shape: 'ranks' }),
    );
    expect(await notes('candidate,j1,j2\na,2,1\nb,1,2\n', options)).toEqual([]);
    expect(await notes(',j1,j2\na,2,1\nb,1,x\n', options)).toEqual(['3:5 error bad-number']);
    expect(await table('ann,bo\na,b\nb,a\n', { shape: 'ballots', transpose: true })).toEqual([
      'ballot: a > b',
      'ballot: b > a',
    ]);
  });

  it('reads counts, and tables without a column of voters', async () => {
    expect(await table('a,b,count\n2,1,5\n', { shape: 'ranks' })).toEqual(['ballot 5: b > a']);
    expect(await table('votes,Choice 2,Choice 1\n5,a,b\n')).toEqual(['ballot 5: b > a']);
  });

  it('needs no help where the headers tell', async () => {
    expect(await table(SOUND_FILES['poll.csv'])).toEqual(['ballot: a > b > c', 'ballot: c > a = b', 'ballot: b']);
    expect(await table(SOUND_FILES['marks.csv'])).toEqual(['ballot: b > a', 'ballot: a = b']);
    expect(await table('a > b\nb > a\n')).toEqual(['ballot: a > b', 'ballot: b > a']);
    expect(await table('a,b,c\nc,a,b\n')).toEqual(['ballot: a > b > c', 'ballot: c > a > b']);
  });

  it('takes a short first ballot for a ballot, and a title for a title', async () => {
    const ballots = ['ballot: a', 'ballot: b > a > c'];
    expect(await table('a\nb,a,c\n', { shape: 'ballots' })).toEqual(ballots);
    expect(await table('Poll\na\nb,a,c\n', { shape: 'ballots' })).toEqual(ballots);
  });

  it.each([
    ['wine,Judge 1,Judge 2\na,1,2\nb,2,1\n', 'ranks', '1:6 warning ambiguous'],
    ['2,1,3\n1,2,3\n', 'ranks', '1:1 warning ambiguous'],
    ['voter,a,b\nx,0,1\n', 'ranks', '2:3 warning ambiguous'],
    ['voter,a,a\nx,1,2\n', 'scores', '1:9 error duplicate'],
    ['a,voter,b,remark\n1,7,2,late\n', 'ranks', '1:11 information ignored-data'],
    ['1st,2nd\nNan,NA\n', 'ballots', '2:5 warning ambiguous'],
    ['a,b\nb,b\n', 'ballots', '2:3 warning ignored-data'],
    ['4,a,b\n3,b,a\n', 'ballots', '1:1 error ambiguous'],
  ])('reports %j read as %s', async (text, shape, note) => expect(await notes(text, { shape })).toEqual([note]));
});

it("refuses Gephi's undirected edges instead of giving them a direction", async () => {
  expect(await notes('Source,Target,Type\na,b,Directed\nb,c,Undirected\n')).toContain('3:5 error syntax');
});

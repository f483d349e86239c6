import { describe, expect, it } from 'vitest';
import { complaints, read, statements } from '../../testing/imports';
import { MORE_SOUND_FILES } from '../../testing/soundFiles';

const namesOf = async (name, text) => (await read(name, text)).problem.names;

describe('BLT', () => {
  const names = '"a"\n"b"\n"c"\n"title"\n';

  it('reads weights, ties, skipped ranks and the title', async () => {
    const { problem, comments, reading } = await read('club.blt', MORE_SOUND_FILES['club.blt']);
    expect(problem.names).toEqual(['Ash', 'Box elder', 'Yew']);
    expect(problem.ballots).toEqual([
      { count: 2, vertices: [1, 0, 2], ranks: [0, 1, 1] },
      { count: 1.5, vertices: [2, 0], ranks: [0, 1] },
    ]);
    expect(comments).toContain('Club tree');
    expect(reading).toEqual({
      format: 'blt',
      shape: 'ballots',
      summary: '3.5 ballots among 3 names, from a BLT file.',
    });
  });

  it.each(['-2\n', '-2 0\n', '[withdrawn 2]\n'])(
    'leaves out a candidate withdrawn by %j, and says so',
    async (line) => {
      const text = `3 1\n${line}1 2 3 1 0\n1 2=1 3 0\n1 2 0\n0\n${names}`;
      expect(await statements('e.blt', text)).toEqual(['ballot: c > a', 'ballot: a > c']);
      expect(await complaints('e.blt', text)).toEqual(['8:1 information ignored-data']);
    },
  );

  it.each([
    ['0\n"a b" "c"\n"title"', ['a b', 'c']],
    ['0 "a" "b" "title"', ['a', 'b']],
    ['0\nAnn LEE (Con)\nEòin ROSS (Ind)\nWard 1', ['Ann LEE (Con)', 'Eòin ROSS (Ind)']],
    ['0\n"Ann" "Green"\n"Bo" ""\n"Ward 1"', ['Ann (Green)', 'Bo']],
    ['0,,\n"Ann ""Nan"" Lee",,\nBo,,\nWard 1,,', ['Ann "Nan" Lee', 'Bo']],
    ['0 # end\n"No #1" # first\n“b”\n"title"\n"source"', ['No #1', 'b']],
    ['0\n"a"\n"a"\n"title"', ['a', 'a (2)']],
  ])('finds the names in %j', async (ending, expected) => {
    expect(await namesOf('e.blt', `2 1\n1 1 2 0\n${ending}\n`)).toEqual(expected);
  });

  it('labels a ballot with its id', async () => {
    expect((await read('e.blt', `3 1\n(box 7) 1 2 0\n0\n${names}`)).problem.ballots).toMatchObject([
      { label: 'box 7' },
    ]);
  });

  it('counts the first mention of a repeated candidate', async () => {
    const text = `3 1\n1 1 2 1 3 0 2 2 2 0\n0\n${names}`;
    expect(await statements('e.blt', text)).toEqual(['ballot: a > b > c', 'ballot 2: b']);
    expect((await read('e.blt', text)).diagnostics).toMatchObject([{ message: expect.stringContaining('1 more') }]);
  });

  it.each([
    [`3 1\n1 1 4 0\n0\n${names}`, '2:5 error unknown-vertex'],
    [`3 1\n1 1 2\n1 3 0\n0\n${names}`, '2:1 error syntax'],
    [`3 1\n[tie 3 2 1]\n1 1 2 0\n0\n${names}`, '2:1 information ignored-data'],
    ['3 1\n1 1 2 0\n1 3', '1:1 error syntax'],
    ['3 1\n1 1 2 0\n0\n"a"\n"b"', '5:1 error syntax'],
    ['3 1\n1 1 2 0\n0\n"a"\n"b"\n"title"', '6:1 warning ambiguous'],
  ])('reports the fault in %j', async (text, complaint) => {
    expect(await complaints('e.blt', text)).toEqual([complaint]);
  });
});

describe('ABIF', () => {
  it.each([
    ['=A:[Ash]\n2 : A > [Yew, old] = "蘇"', 'ballot 2: Ash > "Yew, old" = 蘇'],
    ['1:A>[Box]\n=A:[Ash] # late\n=B:[Box]', 'ballot: Ash > Box'],
    ['[Ash]: A\n3*A>Write-in', 'ballot 3: Ash > Write-in'],
    ['1:["Al" Ash #1]/5>b/0', 'ballot: "\\"Al\\" Ash #1" > b'],
    ['1:a, b/2, c/5, d/2', 'ballot: c > b = d > a'],
    ['{version: "0.1"}\n9:\n1:a/1=b/1', 'ballot: a = b'],
  ])('reads %j', async (text, ballot) => {
    expect(await statements('e.abif', text)).toEqual([ballot]);
    expect(await complaints('e.abif', text)).toEqual([]);
  });

  it.each([
    ['1:a>undervote>b', 'ballot: a > b', '1:5 warning ignored-data'],
    ['1:a>b>a', 'ballot: a > b', '1:7 warning duplicate'],
    ['1:a,b', 'ballot: a = b', '1:1 warning ambiguous'],
    ['1:a/1>b/5', 'ballot: a > b', '1:1 warning ambiguous'],
    ['{"ballotcount": 5}\n1:a>b', 'ballot: a > b', '1:1 warning ambiguous'],
  ])('reads %j with a warning', async (text, ballot, complaint) => {
    expect(await statements('e.abif', text)).toEqual([ballot]);
    expect(await complaints('e.abif', text)).toEqual([complaint]);
  });

  it('keeps a candidate without votes, and the id of a voter', async () => {
    const { problem } = await read('e.abif', '=Z:[Zed]\n1:a>b  ##VID:v7\n');
    expect(problem).toMatchObject({ names: ['Zed', 'a', 'b'], ballots: [{ label: 'v7' }] });
  });

  it('places each error', async () => {
    expect(await complaints('e.abif', 'a>b\n1:a>>b\n1:a>\n1:[a\n1:a/x\n=A:[x]\n=A:[y]')).toEqual([
      '1:1 error syntax',
      '2:5 error syntax',
      '3:3 error syntax',
      '4:3 error syntax',
      '5:5 error bad-number',
      '7:1 error duplicate',
    ]);
  });
});

describe('PrefLib before 2022', () => {
  it('reads ballots, with commas in names and ties', async () => {
    expect(await statements('a.toi', MORE_SOUND_FILES['old.toi'])).toEqual([
      'ballot 2: "Elder, box" > Ash = Yew',
      'ballot: Yew',
    ]);
  });

  it.each(['0,1,4', '1,2,4'])('reads the edge %s from the first vertex to the second', async (edge) => {
    const text = `2,1\n1,a\n2,b\n${edge}\n`;
    expect(await statements('a.wmd', text)).toEqual(['a -> b : 4']);
    expect(await complaints('a.wmd', text)).toEqual([]);
  });

  it('says when the edges do not show where they count from', async () => {
    expect(await complaints('a.wmd', '3,1\n1,a\n2,b\n3,c\n1,2,4\n')).toEqual(['1:3 warning ambiguous']);
  });

  it('notices missing names and missing votes', async () => {
    expect(await complaints('a.soi', '3\n1,a\n2,b\n5,5,1\n5,1,2\n')).toEqual(['4:1 error syntax']);
    expect(await complaints('a.soi', '2\n1,a\n2,b\n9,9,2\n5,1,2\n')).toEqual(['4:3 warning ambiguous']);
  });
});

it('reads the CSV of a Scottish ward', async () => {
  const text = '2,1,\n5,2,1,\n3,1,\n"Candidate 1","Ash","Party X",\n"Candidate 2","Elm","Party Y",\n"North Ward",\n';
  expect(await statements('w.csv', text)).toEqual(['ballot 5: Elm > Ash', 'ballot 3: Ash']);
});

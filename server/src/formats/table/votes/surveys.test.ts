import { describe, expect, it } from 'vitest';
import { complaints, messages, offers, read, votes } from '../../../testing/imports';

const ballots = (text, options?) => votes('t.csv', text, options);
const BOTH = ['ballot: milk > tea > juice', 'ballot: tea > juice > milk'];
const ids = (count) => Array.from({ length: count }, (_, i) => `"{""ImportId"":""QID${i}""}"`).join();

describe('two voters rank three drinks', () => {
  it.each([
    ['ordinals', 'Timestamp,Drinks [tea],Drinks [milk],Drinks [juice]\n1/2/31,2nd,1st,3rd\n1/3/31,1st,3rd,2nd\n'],
    [
      'words',
      'voter,tea,milk,juice,Why?\nx,Second choice,First choice,Third choice,hm\ny,1st Choice,3rd Choice,2nd Choice,\n',
    ],
    [
      'a column for each place',
      'Team,Drink [First],Drink [Second],Drink [Third]\nOps,milk,tea,juice\nOps,tea,juice,milk\n',
    ],
    [
      'a question for each place',
      'What is your first choice?,Why is it your first choice?,And your 2nd choice?,Third choice (optional)\nmilk,hm,tea,juice\ntea,so,juice,milk\n',
    ],
    ['ordinals beside an empty corner', ',tea,milk,juice\nx,2nd,1st,3rd\ny,1st,3rd,2nd\n'],
    ['numbered places', 'id,Q1[1],Q1[2],Q1[3]\n1,milk,tea,juice\n2,tea,juice,milk\n'],
    [
      'one cell',
      'ID,Email,Name,Ticked,Drinks\n1,anonymous,,tea;milk;,milk;tea;juice;\n2,anonymous,,tea;,tea;juice;milk;\n',
    ],
    ['one column', 'Ranking\nmilk > tea > juice\ntea > juice > milk\n'],
  ])('in %s', async (_, text) => expect(await ballots(text)).toEqual(BOTH));

  it.each([
    [
      'Google Forms',
      'Timestamp,Drinks [tea],Drinks [milk],Drinks [juice],Your age?\n1/2/31,2,1,3,40\n1/3/31,1,3,2,31\n',
    ],
    [
      'Qualtrics',
      `StartDate,Progress,Q1_1,Q1_2,Q1_3,Q1_3_TEXT\nStart Date,Progress,Drinks - tea,Drinks - milk,Drinks - juice,Drinks - juice - Text\n${ids(6)}\n2031-01-02,100,2,1,3,\n2031-01-03,100,1,3,2,\n`,
    ],
    [
      'Qualtrics without its third row',
      'StartDate,Q1_1,Q1_2,Q1_3,Q1_DO_1,Q1_DO_2\nStart Date,Drinks - tea,Drinks - milk,Drinks - juice,Shown - tea,Shown - milk\n2031-01-02,2,1,3,1,2\n2031-01-03,1,3,2,2,1\n',
    ],
    ['SurveyMonkey', 'Respondent ID,Thirsty?,Drinks,,\n,Response,tea,milk,juice\n901,Yes,2,1,3\n902,No,1,3,2\n'],
    ['two rows of headers', 'Who,Where,Drinks,,\n,,tea,milk,juice\nx,in,2,1,3\ny,out,1,3,2\n'],
    ['a sheet with circumstances', 'Response ID,Age,tea,milk,juice\n901,40,2,1,3\n902,31,1,3,2\n'],
  ])('in numbers from %s', async (_, text) => {
    expect(await offers('t.csv', text)).toEqual(['--shape ranks', '--shape scores']);
    expect(await ballots(text, { shape: 'ranks' })).toEqual(BOTH);
  });
});

describe('several questions', () => {
  const text = 'Drinks [tea],Drinks [milk],Food [rice],Food [soup]\n2nd,1st,1st,2nd\n';

  it('are never mixed', async () => {
    expect(await offers('t.csv', text)).toEqual([
      "--shape ranks --columns 'Drinks*'",
      "--shape ranks --columns 'Food*'",
    ]);
    expect(await ballots(text, { columns: ['food*'] })).toEqual(['ballot: rice > soup']);
    expect(await ballots(text, { skipColumns: ['#3-4'] })).toEqual(['ballot: milk > tea']);
  });

  it('are offered whatever their kinds', async () => {
    const mixed = 'Order the days,Drinks [tea],Drinks [milk]\nMon;Tue;,2nd,1st\nTue;Mon;,1st,2nd\n';
    expect((await offers('t.csv', mixed)).slice(0, 2)).toEqual(['--shape ranks', '--shape ballots']);
  });

  it('leave the whole header as another name', async () => {
    expect((await read('t.csv', text, { columns: ['Food*'] })).reading.aliases).toEqual([
      { alias: 'Food [rice]', name: 'rice' },
      { alias: 'Food [soup]', name: 'soup' },
    ]);
  });
});

it('takes "Duration" for an alternative when its numbers are marks', async () => {
  expect(await ballots('voter,Price,Duration\nx,2,1\n', { shape: 'ranks' })).toEqual(['ballot: Duration > Price']);
  expect(await messages('warning', 't.csv', 'Duration,a,b\n310,2,1\n', { shape: 'ranks' })).toContain(
    '"Duration" is not read',
  );
});

it('does not take ticked boxes for a ranking, or opinions for names', async () => {
  expect((await read('t.csv', 'ID,Which do you prefer?\n1,a;b;\n2,b;c;\n3,a;c;\n4,c;\n')).problem).toBeUndefined();
  expect(await offers('t.csv', 'How good? [a],How good? [b]\nFine,Poor\nPoor,Fine\nPoor,Fair\n')).toEqual([]);
});

it('does not rank the column that chose the rows', async () => {
  const text = 'Panel,a,b\n1,2,1\n2,1,2\n';
  expect(await ballots(text, { shape: 'ranks', where: ['Panel=2'] })).toEqual(['ballot: a > b']);
});

it("keeps each voter's label", async () => {
  const { problem } = await read('t.csv', 'Timestamp,Name,1st,2nd\n1/2/31,Ann,a,b\n1/3/31,,b,a\n');
  expect(problem.ballots.map(({ label }) => label)).toEqual(['Ann', undefined]);
});

describe('cast vote records', () => {
  it('pass over spoilt marks and repeats, and count them', async () => {
    const text = 'Precinct,rank1,rank2,rank3\nP,a,undervote,b\nP,overvote,b,b\nQ,skipped,Undervote,\nQ,a|b,a,\n';
    expect(await ballots(text)).toEqual(['ballot: a > b', 'ballot: b', 'ballot: a']);
    expect(await messages('warning', 't.csv', text)).toBe(
      'Passed over, starting here: 2 undervotes, 2 overvotes, 1 skipped mark and 1 repeat of a name on one ballot.',
    );
    expect((await read('t.csv', text)).reading.summary).toContain('1 more left blank');
  });

  it('count a spoilt mark for each voter of its row', async () => {
    const text = '1st,2nd,count\na,undervote,20\nb,a,5\nb,b,3\n';
    expect(await messages('warning', 't.csv', text)).toContain('20 undervotes and 3 repeats');
  });

  it('have titled choices, for one contest or several', async () => {
    const mayor = 'Cast Vote Record,Mayor Choice 2 of 2 (17),Mayor Choice 1 of 2 (16)';
    expect(await ballots(`${mayor}\n1,a,b\n`)).toEqual(['ballot: b > a']);
    const both = `${mayor},Clerk 1st Choice,Clerk 2nd Choice\n1,a,b,x,y\n`;
    expect(await offers('t.csv', both)).toEqual([
      "--shape ballots --columns 'Mayor Choice*'",
      "--shape ballots --columns 'Clerk*'",
    ]);
  });

  it('may give a name with its id and without', async () => {
    expect(await ballots('Cast Vote Record,1st,2nd\n1,Lee (51),Kim\n2,Kim,Lee\n')).toEqual([
      'ballot: Lee > Kim',
      'ballot: Kim > Lee',
    ]);
  });

  it.each([
    ['Dominion', 'Spring vote,5.1,,,,\n,,Mayor,Mayor,Mayor,Mayor\n,,a(1),b(1),a(2),b(2)\nCvrNumber,Batch,X,Y,X,Y\n'],
    [
      'a name under each place',
      ',,Mayor 1st Choice,Mayor 1st Choice,Mayor 2nd Choice,Mayor 2nd Choice\nCvr,Batch,a,b,a,b\n',
    ],
    [
      'Clear Ballot',
      `BallotID,Box,${['1:W:a', '1:W:b', '2:W:a', '2:W:b'].map((end) => `Choice_1_1:Mayor:${end}:NON`)}\n`,
    ],
  ])('have a column for each oval, from %s', async (_, header) => {
    const text = `${header}1,7,0,1,1,0\n2,7,1,1,1,0\n3,7,,,,\n4,7,*,*,*,*\n5,7,1,0,0,1\n6,7,1,0,0,0\n`;
    expect(await ballots(text)).toEqual(['ballot: b > a', 'ballot: a', 'ballot: a > b', 'ballot: a']);
    expect(await messages('warning', 't.csv', text)).toContain('1 overvote and 1 ballot that is redacted or summed');
  });

  it('have a row for each mark', async () => {
    const text = 'ballot_id,rank,choice\n1,1,a\n1,2,b\n2,1,b\n2,2,undervote\n';
    expect(await ballots(text)).toEqual(['ballot: a > b', 'ballot: b']);
  });

  it('may count the marks of a ballot, which is not a number of voters', async () => {
    const text = 'ID,a,b,c,count\nk,1,,,1\nl,2,1,,2\nm,3,2,1,3\n';
    expect(await ballots(text, { shape: 'ranks' })).toEqual(['ballot: a', 'ballot: b > a', 'ballot: c > b > a']);
    expect(await complaints('t.csv', text, { shape: 'ranks' })).toEqual(['1:10 warning ignored-data']);
  });
});

it('takes the numbers in front of bare ballots for counts, unless they only rise', async () => {
  expect(await ballots('7|a > b\n2|b > a\n')).toEqual(['ballot 7: a > b', 'ballot 2: b > a']);
  expect(await ballots('2|a > b\n7|b > a\n')).toEqual(['ballot: a > b', 'ballot: b > a']);
  expect(await ballots('3,3,1,2\n1,2,1,3\n2,1,3,2\n', { shape: 'ballots' })).toContain('ballot 3: 3 > 1 > 2');
});

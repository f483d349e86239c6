import { describe, expect, it } from 'vitest';
import { complaints, messages, offers, read, statements } from '../../../testing/imports';

const arcs = (text, options?) => statements('t.csv', text, options);
const summary = async (text, options?) => (await read('t.csv', text, options)).reading?.summary;

describe('Ash beats Elm, Elm beats Oak, and Oak draws with Ash', () => {
  it.each([
    ['scores', 'day,home_team,away_team,home_score,away_score\n1,Ash,Elm,2,1\n2,Oak,Elm,0,3\n3,Oak,Ash,1,1\n'],
    ['abbreviations', 'HomeTeam,AwayTeam,HTHG,HTAG,FTHG,FTAG\nAsh,Elm,0,1,2,1\nOak,Elm,1,0,1,3\nOak,Ash,1,0,1,1\n'],
    ['headers in capitals', 'HOMETEAM;AWAYTEAM;AWAYGOALS;HOMEGOALS\nAsh;Elm;1;2\nOak;Elm;3;0\nOak;Ash;1;1\n'],
    ['a score beside each side', 'Visitor/Neutral,PTS,Home/Neutral,PTS\nAsh,99,Elm,90\nOak,80,Elm,81\nOak,70,Ash,70\n'],
    ['a score in one cell', 'Team 1,FT,Team 2\nAsh,2-1,Elm\nOak,0 – 3,Elm\nOak,(4) 1:1 (3),Ash\n'],
    ['chess results', 'Black,White,Result\nElm,Ash,1-0\nElm,Oak,0-1\nAsh,Oak,1/2-1/2\n'],
    ["the winner's name", 'team1,team2,toss_winner,winner\nAsh,Elm,Elm,Ash\nOak,Elm,Oak,elm\nOak,Ash,Oak,Draw\n'],
    ["a side's header", 'model_a,model_b,winner\nAsh,Elm,model_a\nOak,Elm,model_b\nOak,Ash,tie (bothbad)\n'],
    ['A for away', 'home,away,result\nAsh,Elm,H\nOak,Elm,A\nOak,Ash,D\n'],
    ['A for the first', 'left,right,choice\nAsh,Elm,A\nOak,Elm,B\nOak,Ash,same\n'],
    ['a colour', 'R_fighter,B_fighter,Winner\nAsh,Elm,Red\nOak,Elm,Blue\nOak,Ash,Draw\n'],
    ['wins and losses', 'Team,Opponent,Result\nAsh,Elm,W 3-0\nOak,Elm,L\nOak,Ash,T\n'],
    ['a column for each outcome', 'a,b,winner_a,winner_b,winner_tie\nAsh,Elm,1,0,0\nOak,Elm,0,1,0\nOak,Ash,0,0,1\n'],
    ["White's points", 'White,Black,Score\nAsh,Elm,1\nOak,Elm,0\nOak,Ash,0.5\n'],
    ['a winner and a loser who drew', 'Winner,Loser,Result\nAsh,Elm,win\nElm,Oak,win\nOak,Ash,draw\n'],
    ['a winner with as many points', 'Winner/tie,Loser/tie,PtsW,PtsL\nAsh,Elm,20,3\nElm,Oak,7,6\nOak,Ash,9,9\n'],
    ['headers that only the cells explain', 'one,other,winner\nAsh,Elm,Ash\nOak,Elm,Elm\nOak,Ash,draw\n'],
    ['a results grid', 'Home \\ Away,ASH,ELM,OAK\nAsh,—,2–1,\nElm,,—,3–0\nOak,1–1,,—\n'],
    ['a grid with short labels', ',A,E,O\nAsh,x,2:1,1:1\nElm,,x,\nOak,,0:3,x\n'],
    ['a title', 'Spring league\n\nHeim;Gast;Ergebnis\nAsh;Elm;2:1 (0:1)\nOak;Elm;0:3\nOak;Ash;1:1\n'],
  ])('is read from %s', async (_, text) => {
    expect((await arcs(text)).sort()).toEqual(['Ash -> Elm', 'Elm -> Oak']);
    expect(await summary(text)).toMatch(/^3 matches among 3 names, .*; 1 draw\.$/);
    expect(await messages('warning', 't.csv', text)).toBe('');
  });
});

const season = 'cup,home,away,home_score,away_score\nx,Ash,Elm,4,1\ny,Elm,Ash,1,0\nx,Ash,Elm,2,1\nx,Oak,Yew,NA,NA\n';

it('keeps the names of a match that is not yet played, but not a placeholder', async () => {
  const { problem, reading } = await read('t.csv', `${season}x,Fir,TBD,,\n`);
  expect(problem.names).toEqual(['Ash', 'Elm', 'Oak', 'Yew', 'Fir']);
  expect(reading.summary).toBe(
    '3 matches among 5 names, from home, away, home_score and away_score; 1 more without a result; 1 row without two sides.',
  );
});

it('weighs a win 1, or its margin', async () => {
  expect(await arcs(season)).toEqual(['Ash -> Elm : 2', 'Elm -> Ash']);
  expect(await arcs(season, { margin: true })).toEqual(['Ash -> Elm : 4', 'Elm -> Ash']);
  expect(await arcs(season, { lowerBetter: ['*score'] })).toEqual(['Ash -> Elm', 'Elm -> Ash : 2']);
  expect(await complaints('t.csv', 'winner,loser\na,b\n', { margin: true })).toEqual(['1:1 error bad-option']);
});

it('keeps the rows with one of the values in each column', async () => {
  expect(await arcs(season, { where: ['CUP=Y'] })).toEqual(['Elm -> Ash']);
  expect(await arcs(season, { where: ['cup=x', 'cup=y', 'away_score=1'] })).toEqual(['Ash -> Elm : 2']);
  expect(await messages('error', 't.csv', season, { where: ['cup=z'] })).toContain('That column has "x" and "y".');
});

it('takes the roles that it is given', async () => {
  const column = ['a=away', 'b=#2', 'score-a=home_score', 'score-b=away_score'];
  expect(await arcs(season, { column })).toEqual(['Elm -> Ash : 2', 'Ash -> Elm']);
});

it('tells namesakes apart by their ids', async () => {
  const text = 'winner_id,winner_name,loser_id,loser_name\n1,Lee,2,Kim\n2,Kim,3,Lee\n';
  expect(await arcs(text)).toEqual(['Lee -> Kim', 'Kim -> "Lee (3)"']);
  expect(await complaints('t.csv', text)).toEqual(['3:9 warning similar-name']);
});

it('does not take ranking points or the sets of a retirement for a draw', async () => {
  const text = 'Winner,Loser,WPts,LPts,Wsets,Lsets\nAsh,Elm,10,900,1,1\nElm,Oak,900,900,2,0\n';
  expect(await arcs(text)).toEqual(['Ash -> Elm', 'Elm -> Oak']);
});

it('believes a stated winner after a level score, and warns when the score is against it', async () => {
  const text = 'home,away,home_goals,away_goals,winner\nAsh,Elm,1,1,Elm\nAsh,Oak,0,2,Ash\n';
  expect(await arcs(text)).toEqual(['Ash -> Oak', 'Elm -> Ash']);
  expect(await complaints('t.csv', text)).toEqual(['3:1 warning ambiguous']);
});

it.each([
  ['Winner,Loser,Score\na,b,2-1\nb,c,1-1 (4-3)\n', ['a -> b', 'b -> c'], ''],
  ['Winner,Loser,Score\na,b,2-1\nb,c,1-1\n', ['a -> b'], 'same score'],
  ['Winner,Loser,Result\na,b,KO\nb,c,Points\nc,a,Draw\nc,b,No contest\n', ['a -> b', 'b -> c'], ''],
  ['Winner,Pts,Loser,Pts\na,9,b,3\nb,,c,\n', ['a -> b', 'b -> c'], 'no score'],
  ['Winner/tie,Loser/tie,Pts,Pts\na,b,9,3\nb,c,,\n', ['a -> b'], ''],
  ['Winner,Loser\n(8) a,b\nb,(11) a\n', ['a -> b', 'b -> a'], 'is read as "a"'],
])('reads the winners of %j', async (text, wins, warning) => {
  expect(await arcs(text)).toEqual(wins);
  expect(await messages('warning', 't.csv', text)).toMatch(new RegExp(warning || '^$'));
});

it('does not take the marks of two options for matches unasked', async () => {
  expect((await read('t.csv', 'Option A,Option B,Choice\n1,2,A\n2,1,B\n')).problem).toBeUndefined();
});

it('asks for whom a 1 speaks', async () => {
  const text = 'item1,item2,label\na,b,1\nb,c,0\nc,a,1\n';
  expect(await offers('t.csv', text, { shape: 'matches' })).toEqual(['--column a-wins=label', '--column b-wins=label']);
  expect(await arcs(text, { column: ['b-wins=label'] })).toEqual(['a -> c', 'b -> a', 'b -> c']);
});

it('offers matches, but does not assume them, where only the cells suggest them', async () => {
  const bare = 'Ash,3,Elm,1\nElm,2,Oak,0\nOak,1,Ash,1\n';
  expect((await offers('t.csv', bare))[0]).toBe('--shape matches');
  expect(await arcs(bare, { shape: 'matches' })).toEqual(['Ash -> Elm', 'Elm -> Oak']);
  const tallies = 'player1,player2,win1,win2\nAsh,Elm,4,3\n';
  expect((await offers('t.csv', tallies))[0]).toBe('--shape matches');
  expect(await arcs(tallies, { shape: 'matches' })).toEqual(['Ash -> Elm : 4', 'Elm -> Ash : 3']);
});

it.each([
  ['a winner who did not play', 'a,b,winner\nx,y,x\nx,z,z\ny,z,y\nz,x,x\nx,y,z\n', '6:5 error syntax'],
  ['one score of two', 'home,away,home_score,away_score\nx,y,1,\n', '2:7 error bad-number'],
  ['a result without an opponent', 'home,away,home_score,away_score\nx,,1,0\n', '2:3 error syntax'],
  ['a score whose order is in doubt', 'away,home,score\nx,y,1-0\n', '1:1 warning ambiguous'],
])('reports %s', async (_, text, note) => expect(await complaints('t.csv', text)).toEqual([note]));

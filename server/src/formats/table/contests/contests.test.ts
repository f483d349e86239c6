import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pairsIn } from '../../export/arcs';
import { messages, offers, read, statements } from '../../../testing/imports';

const arcs = async (text, options?) => (await statements('t.csv', text, options)).sort();
const summary = async (text, options?) => (await read('t.csv', text, options)).reading?.summary;

describe('doubles', () => {
  const BOTH_BEAT_BOTH = [
    'Al -> Cy',
    'Al -> Di : 2',
    'Al -> Bo',
    'Bo -> Cy',
    'Bo -> Di',
    'Cy -> Bo',
    'Cy -> Di',
  ].sort();

  it.each([
    'winner1,winner2,loser1,loser2\nAl,Bo,Cy,Di\nCy,Al,Di,Bo\n',
    'red1,red2,blue1,blue2,red_score,blue_score\nAl,Bo,Cy,Di,10,4\nDi,Bo,Cy,Al,3,10\n',
  ])('never set partners against each other, in %j', async (text) => {
    expect(await arcs(text)).toEqual(BOTH_BEAT_BOTH);
  });

  it('can be told by their roles, and may lack a partner', async () => {
    const column = ['a=p', 'a=q', 'b=r', 'b=s', 'margin=t'];
    expect(await arcs('p,q,r,s,t\nAl,,Cy,Di,-2\n', { column })).toEqual(['Cy -> Al', 'Di -> Al']);
  });
});

describe('several players', () => {
  it('in one row are ordered by their marks', async () => {
    const text = 'player1,score1,player2,score2,player3,score3\nAl,9,Bo,7,Cy,7\nCy,5,Di,8,,\nBo,3,Al,4,Di,1\n';
    expect(await arcs(text)).toEqual(['Al -> Bo : 2', 'Al -> Cy', 'Al -> Di', 'Bo -> Di', 'Di -> Cy']);
  });

  it('with a winner are behind that one, and in no order themselves', async () => {
    expect(await arcs('P1,P2,P3,Winner\na,b,c,a\nb,c,a,c\n')).toEqual(['a -> b', 'a -> c', 'c -> a', 'c -> b']);
  });

  it('with a row each are compared only with those they met', async () => {
    const text = 'game,team,points\n1,Ash,3\n1,Elm,1\n2,Oak,2\n2,Yew,0\n3,Elm,5\n3,Oak,4\n';
    expect(await arcs(text)).toEqual(['Ash -> Elm', 'Elm -> Oak', 'Oak -> Yew']);
  });

  it('with a row for each side are paired by their game, not by their day', async () => {
    const rows = Array.from(
      { length: 24 },
      (_, row) => `g${row >> 1},2031-01-0${1 + (row >> 2)},t${row % 5},${row % 2}`,
    );
    expect(await summary(`game_id,game_date,team,pts\n${rows.join('\n')}`)).toMatch(/^12 contests .* in each game_id/);
  });

  it('get 1 over each name that is placed behind them, whatever the contests', async () => {
    const contest = fc.uniqueArray(fc.tuple(fc.nat(5), fc.nat(3)), { minLength: 2, selector: ([name]) => name });
    const property = fc.asyncProperty(fc.array(contest, { minLength: 1, maxLength: 6 }), async (contests) => {
      const rows = contests.flatMap((entries, key) => entries.map(([name, mark]) => `g${key},n${name},${mark}\n`));
      const options = { shape: 'scores', column: ['voter=k', 'player=n', 'mark=m'] };
      const wins = new Map();
      for (const entries of contests) {
        for (const [a, more] of entries) {
          for (const [b, less] of entries)
            if (more > less) wins.set(`n${a} -> n${b}`, (wins.get(`n${a} -> n${b}`) ?? 0) + 1);
        }
      }
      const { names, arcs } = (await read('t.csv', `k,n,m\n${rows.join('')}`, options)).problem;
      const found = [...pairsIn(arcs)].map(([a, b], arc) => [`${names[a]} -> ${names[b]}`, arcs.weights[arc]]);
      expect(new Map(found)).toEqual(wins);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

it('gives a match to whoever takes more sets, not more points', async () => {
  const header = 'home,away,home set 1,away set 1,home set 2,away set 2,home set 3,away set 3';
  expect(await arcs(`${header}\nAl,Bo,7,6,0,6,7,6\nBo,Cy,6,1,6,2,,\n`)).toEqual(['Al -> Bo', 'Bo -> Cy']);
  expect(await arcs('home,away,score\nAl,Bo,7-6 0-6 7-6(2)\n')).toEqual(['Al -> Bo']);
});

it('reads signed margins', async () => {
  const text = 'home,away,margin\nAsh,Elm,3\nOak,Elm,-2\nOak,Ash,0\n';
  expect(await arcs(text)).toEqual(['Ash -> Elm', 'Elm -> Oak']);
  expect(await arcs(text, { margin: true })).toEqual(['Ash -> Elm : 3', 'Elm -> Oak : 2']);
});

it('does not take the time of the kick-off for a score', async () => {
  const text = 'hora,mandante,visitante,mandante_placar,visitante_placar\n16:00,Ash,Elm,0,2\n18:30,Elm,Oak,1,0\n';
  expect(await arcs(text)).toEqual(['Elm -> Ash', 'Elm -> Oak']);
  expect(await offers('t.csv', 'hora,home,away\n16:00,Ash,Elm\n18:30,Elm,Oak\n')).not.toContain('--shape matches');
});

it("does not take one side's two statistics for the scores of both", async () => {
  const text =
    'Team,Opponent,TeamPoints,OpponentPoints,FieldGoals,FieldGoals.\nAsh,Elm,80,90,30,0.5\nElm,Oak,99,70,41,0.4\n';
  expect(await arcs(text)).toEqual(['Elm -> Ash', 'Elm -> Oak']);
});

describe('a log that lists each game for both teams', () => {
  const GAMES = [
    ['2031-01-01', 0, 1, 90, 80],
    ['2031-01-02', 1, 2, 71, 70],
    ['2031-01-03', 2, 0, 60, 66],
    ['2031-01-04', 1, 0, 88, 77],
  ];
  const LONG = ['Ashford', 'Elmwood', 'Oakham'];
  const logWith = (opponents) =>
    `Date,Team,Opp,Team Points,Opp Points\n${GAMES.map(
      ([day, a, b, x, y]) =>
        `${day},${LONG[a]},${opponents[b]},${x},${y}\n${day},${LONG[b]},${opponents[a]},${y},${x}\n`,
    ).join('')}`;
  const ONCE = ['Ashford -> Elmwood', 'Ashford -> Oakham', 'Elmwood -> Ashford', 'Elmwood -> Oakham'];

  it('counts each game once', async () => {
    expect(await arcs(logWith(LONG))).toEqual(ONCE);
    expect(await summary(logWith(LONG))).toMatch(/^4 matches among 3 names.*listed twice counts once/);
  });

  it('shows which abbreviation is which team, and that is said', async () => {
    const text = logWith(['XA', 'XE', 'XO']);
    expect(await arcs(text)).toEqual(ONCE);
    expect(await messages('information', 't.csv', text)).toContain('"XE" is "Elmwood"');
  });

  it('is not assumed of teams that merely meet twice', async () => {
    const text = 'Date,home,away,home_score,away_score\n2031-01-01,a,b,1,0\n2031-02-01,b,a,0,1\n';
    expect(await arcs(text)).toEqual(['a -> b : 2']);
  });
});

it('adds up periods, which unlike sets may end level', async () => {
  const text = 'home,away,score\nAsh,Elm,1:0 1:0 0:5\nOak,Elm,1:1 0:0 0:1\n';
  expect(await arcs(text)).toEqual(['Elm -> Ash', 'Elm -> Oak']);
  expect(await summary(text)).toContain('the periods are added up');
});

it('finds the scores that are headed as the sides are, in any language', async () => {
  const text = 'wageni_wa_leo_score,wenyeji_score,wenyeji,wageni_wa_leo\n0,2,Ash,Elm\n1,3,Elm,Oak\n';
  expect(await arcs(text)).toEqual(['Ash -> Elm', 'Elm -> Oak']);
});

it('takes no total that both sides share for their scores', async () => {
  const text = 'winner,loser,winner_total_points,loser_total_points\na,b,90,90\nb,c,71,71\na,c,64,64\n';
  expect(await arcs(text)).toEqual(['a -> b', 'a -> c', 'b -> c']);
});

it("reads one club's own log", async () => {
  const rows = ['Elm,2-0', 'Oak,0-1', 'Yew,1-1', 'Fir,3-1'].map((row) => `Ash,${row}\n`);
  expect(await arcs(`my,rywal,wynik\n${rows.join('')}`)).toEqual(['Ash -> Elm', 'Ash -> Fir', 'Oak -> Ash']);
});

it('takes TBA for a team where it has a score', async () => {
  expect(await arcs('home,away,home_score,away_score\nTBA,BOS,3,2\nBOS,NYA,1,0\n')).toEqual([
    'BOS -> NYA',
    'TBA -> BOS',
  ]);
});

it('asks where a column headed "rank" has nothing to do with the scores', async () => {
  const scores = [
    [7, 9, 8],
    [8, 6, 9],
  ];
  const rows = Array.from({ length: 60 }, (_, row) => {
    const [game, seat] = [Math.floor(row / 3), row % 3];
    return `${game},p${(game + seat) % 7},${seat + 1},${scores[game % 2][seat]}`;
  });
  expect((await offers('t.csv', `game,player,rank,score\n${rows.join('\n')}`)).join()).toMatch(
    /^--shape ranks[^,]*,--shape scores/,
  );
});

import { describe, expect, it } from 'vitest';
import { sampleOf } from '../analysis/resample/sample';
import { read } from '../testing/imports';
import { formatFas } from './format';
import { printProblem } from './printer';
import { readFas } from './read';

const GAMES = 'home,away,home_goals,away_goals\nAsh,Elm,3,1\nElm,Oak,0,0\nOak,Elm,2,2\nOak,Ash,1,0\n';

describe('the kind of evidence', () => {
  it.each([
    ['a.csv', GAMES, {}, 'contests'],
    ['a.csv', GAMES, { margin: true }, 'margins'],
    ['a.csv', 'winner,loser,weight\na,b,2\n', {}, 'contests'],
    ['a.csv', 'from,to,team\na,b,winners\nb,c,losers\n', { where: ['team=winners'] }, 'graph'],
    ['a.csv', ',a,b\na,-,1\nb,2,-\n', {}, 'weights'],
    ['a.dot', 'digraph { winner -> loser }', {}, 'graph'],
    ['a.pgn', '[White "a"]\n[Black "b"]\n[Result "1/2-1/2"]\n', {}, 'contests'],
  ])('of %s %j with %j is %s, and is kept by a conversion', async (name, text, options, evidence) => {
    const { problem, comments } = await read(name, text, options);
    expect(problem!.evidence).toBe(evidence);
    for (const header of [comments, []]) expect(readFas(printProblem(problem!, header)).problem).toEqual(problem);
  });

  it('has the draws of each pair, also after names are left out', async () => {
    expect(printProblem((await read('a.csv', GAMES)).problem!)).toContain('\nElm = Oak : 2\n');
    expect(printProblem((await read('a.csv', GAMES, { exclude: ['Ash'] })).problem!)).toContain('\nElm = Oak : 2\n');
  });

  it('keeps margins from being resampled', () => {
    expect(sampleOf(readFas('evidence margins\na -> b : 3').problem)).toHaveProperty('whyNot');
    expect(sampleOf(readFas('evidence contests\na -> b : 3').problem)).toEqual({ voters: 0, results: 3 });
  });

  it.each([
    ['matches', '2 matches among 2 names, from a, b, x and y; each win weighs its margin.', 'margins'],
    ['matches', '2 matches among 2 names, from a, b, x and y.', 'contests'],
    ['arcs', '1 arc among 2 names, each row as Winner -> Loser.', 'contests'],
    ['arcs', '1 arc among 2 names, each row as from -> to; only rows where team is winners.', 'graph'],
  ])('is implied by an earlier conversion of %s: %s', (shape, summary, evidence) => {
    const text = `# Source: a.csv (csv, ${shape})\n# Reading: ${summary}\na -> b\n`;
    expect(readFas(text).problem.evidence).toBe(evidence);
    expect(readFas(`${text}evidence weights\n`).problem.evidence).toBe('weights');
  });

  it('leaves "evidence" a name', () => {
    const { problem, diagnostics } = readFas('evidence -> a\nevidence before b\nevidence, a before b\nevidence = a\n');
    expect([problem.names, problem.evidence]).toEqual([['evidence', 'a', 'b'], undefined]);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it.each([
    ['evidence hearsay', 'syntax'],
    ['evidence graph\nevidence contests', 'duplicate'],
    ['a = a', 'duplicate'],
  ])('refuses %j', (text, code) => {
    expect(readFas(text).diagnostics.map((each) => each.code)).toEqual([code]);
  });

  it('is formatted like an arc', () => {
    expect(formatFas('evidence   graph\na=b:2\n')).toBe('evidence graph\na = b : 2\n');
  });
});

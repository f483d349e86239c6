import { describe, expect, it } from 'vitest';
import { complaints, messages, read, statements } from '../testing/imports';

const games = (one, other) => `winner,loser\n${one},Ash\nElm,${other}\n`;

describe('one name in two spellings', () => {
  it.each([
    ['Málaga', 'Malaga'],
    ['Oak', 'OAK'],
    ['Heron', 'Herons'],
    ['Feijenoord', 'Feyenoord'],
    ['St. Ives', 'St Ives'],
    ['Al/Bo', 'Bo/Al'],
  ])('is noticed in %s and %s, and can be merged as offered', async (one, other) => {
    const { problem, suggestions } = await read('t.csv', games(one, other));
    expect(problem.size).toBe(4);
    const merged = await read('t.csv', games(one, other), suggestions[0].added);
    expect(merged.problem.names).toEqual([one, 'Ash', 'Elm']);
    expect(merged.diagnostics).toEqual([]);
  });

  it.each([
    ['model-7b', 'model-8b'],
    ['Rovers A', 'Rovers B'],
    ['C', 'C#'],
  ])('is not suspected of %s and %s', async (one, other) => {
    expect(await complaints('t.csv', games(one, other))).toEqual([]);
  });

  it('is not suspected of near names that have met', async () => {
    expect(await complaints('t.csv', 'winner,loser\nSlovenia,Slovakia\nHeron,Herons\n')).toEqual([]);
  });
});

describe('--rename', () => {
  it('works in any format, and adds up what becomes the same', async () => {
    expect(await statements('g.dot', 'digraph { a -> c; b -> c }', { rename: ['b=a'] })).toEqual(['a -> c : 2']);
    expect(await statements('v.fas', 'ballot: x > b > a\n', { rename: ['x=a'] })).toEqual(['ballot: a > b']);
  });

  it('warns of a name that is not there, and does not make two jobs one', async () => {
    expect(await messages('warning', 't.csv', 'from,to\na,b\n', { rename: ['z=a'] })).toContain('"z"');
    expect(await complaints('t.csv', 'job,time\na,1\nb,2\n', { rename: ['b=a'] })).toEqual(['1:1 error bad-option']);
  });
});

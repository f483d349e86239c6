import { expect, test } from 'vitest';
import { testResult } from '../../server/src/testing/result';
import { groupsFor, openingView, showsAllArcs } from './viewChoice';

const none = { items: [], count: 0 };
const viewsFor = (result) => Object.fromEntries(groupsFor(result).map(({ name, views }) => [name, views]));
const names = (count: number) => Array.from({ length: count }, (_, vertex) => `v${vertex}`);

test('jobs open on their schedule, and their rules are no conflict', () => {
  const jobs = testResult({
    arcs: none,
    brokenArcs: none,
    rules: { items: [{ first: 0, second: 1 }], count: 1 },
    timetable: [{ job: 0, start: 0, completion: 1, weight: 1 }],
  });
  expect(openingView(jobs)).toBe('Schedule');
  expect(viewsFor(jobs)).toEqual({
    Order: ['Schedule', 'Ranking', 'Diagram'],
    'What if': ['Why', 'Your order'],
    Method: ['Method'],
  });
});

test('a sparse graph with a cycle opens on what to cut, and anything else on the ranking', () => {
  const { has } = testResult();
  expect(openingView(testResult())).toBe('Ranking');
  expect(openingView(testResult({ names: names(10) }))).toBe('Tangles');
  expect(openingView(testResult({ evidence: 'contests' }))).toBe('Ranking');
  expect(openingView(testResult({ evidence: 'graph' }))).toBe('Tangles');
  expect(openingView(testResult({ names: names(10), evidence: 'contests' }))).toBe('Ranking');
  expect(openingView(testResult({ names: names(10), brokenArcs: none }))).toBe('Ranking');
  expect(openingView(testResult({ names: names(10), has: { ...has, ballots: true } }))).toBe('Ranking');
});

test('one vertex leaves nothing to compare', () => {
  expect(viewsFor(testResult({ names: ['a'], arcs: none, brokenArcs: none }))).toEqual({ Order: ['Ranking'] });
});

test('net margins come first where there are any, but not in a graph, and a choice beats the setting', () => {
  const contest = testResult({ netArcs: testResult().arcs });
  expect(showsAllArcs(contest, null, false)).toBe(false);
  expect(showsAllArcs(contest, null, true)).toBe(true);
  expect(showsAllArcs(contest, false, true)).toBe(false);
  expect(showsAllArcs({ ...contest, names: names(10) }, null, false)).toBe(true);
  expect(showsAllArcs(testResult(), false, false)).toBe(true);
});

test('every view that format 1 can have saved still goes by its name', () => {
  const { has, history } = testResult();
  const everything = testResult({
    has: { ...has, ballots: true },
    timetable: [{ job: 0, start: 0, completion: 1, weight: 1 }],
    history: [...history, ...history],
    seconds: 1,
  });
  const released = 'Schedule,Ranking,Why,Your order,Diagram,Broken arcs,Matrix,Ballots,Progress,Method'.split(',');
  expect(Object.values(viewsFor(everything)).flat()).toEqual(expect.arrayContaining(released));
});

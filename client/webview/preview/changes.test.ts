import { expect, test } from 'vitest';
import { readProblem } from '../../../server/src/formats/read';
import { optionsForRoles, rolesToJoin, withOption, withRole } from './changes';

test.each([
  [['a', 'b', 'unused'], 0, 'b', ['b', 'a', 'unused']],
  [['a', 'b', 'unused'], 2, 'a', ['unused', 'b', 'a']],
  [['count', 'values', 'values'], 1, 'count', ['unused', 'count', 'values']],
  [['name', 'after', 'unused'], 2, 'after', ['name', 'after', 'after']],
])('in %j, giving column %d the role %s', (roles, column, role, expected) => {
  expect(withRole(roles, column, role)).toEqual(expected);
});

test('a column can join a side, as a partner', () => {
  expect(rolesToJoin(['a', 'b', 'unused', 'weight'], 2)).toEqual(['a', 'b']);
  expect(withRole(['a', 'b', 'unused'], 2, 'a', true)).toEqual(['a', 'b', 'a']);
});

test('an option takes with it those that depend on it, and an empty one is not given', () => {
  const options = { sheet: 'A', shape: 'matches', column: ['a=#1'], where: ['x=1'], reverse: true };
  expect(withOption(options, 'shape', 'arcs')).toEqual({ sheet: 'A', shape: 'arcs', where: ['x=1'], reverse: true });
  expect(withOption(options, 'sheet', 'B')).toEqual({ sheet: 'B', reverse: true });
  expect(withOption(withOption({ reverse: true, where: ['x=1'] }, 'where', []), 'reverse', false)).toEqual({});
  expect(withOption({}, 'headerRows', 0)).toEqual({ headerRows: 0 });
});

const MARKS = 'judge,ann,bob,cy,dee\nj1,1,2,3,4\nj2,2,1,4,3\n';

test.each([
  ['arcs', 'winner,loser,weight\na,b,2\n', ['2 unused', '0 to', '2 weight']],
  ['ranks', MARKS, ['2 unused', '4 unused', '2 values', '0 unused', '4 count']],
  ['matches', 'home,away,home score,away score,shots\na,b,1,0,7\n', ['4 score-b', '0 b']],
  ['jobs', 'job,time,weight,after\na,1,2,\nb,3,1,a\n', ['3 before', '2 unused', '3 unused']],
])('a table of %s is read with just the roles that are chosen', async (shape, text, steps) => {
  const rolesWith = async (options) => {
    const { reading, diagnostics } = await readProblem('t.csv', Buffer.from(text), options);
    return reading?.columns.map(({ role }) => role) ?? diagnostics;
  };
  let options = { shape };
  for (const step of steps) {
    const [column, role] = step.split(' ');
    const before = await rolesWith(options);
    const after = withRole(before, Number(column), role);
    options = optionsForRoles(options, shape, before, after);
    expect(await rolesWith(options)).toEqual(after);
  }
});

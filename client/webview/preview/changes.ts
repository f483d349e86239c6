/** What the user's edits in the preview make of the options. */
import { type OptionName, OPTIONS, readOptionsOf } from '../../../server/src/formats/options';
import { MANY_COLUMNS } from '../../../server/src/formats/table/shapes';
import type { ColumnRole, ReadOptions, Shape } from '../../../server/src/protocol';

export function withOption<Name extends OptionName>(
  options: ReadOptions,
  name: Name,
  value: ReadOptions[Name],
): ReadOptions {
  const kept = Object.entries(options).filter(([key]) => !OPTIONS[name].resets?.includes(key as OptionName));
  return readOptionsOf({ ...Object.fromEntries(kept), [name]: value });
}

/** The roles that several columns have as a matter of course. */
const SHARED: readonly ColumnRole[] = ['values', 'unused', 'after', 'before', 'voter', 'player'];

/** The roles that one column has, and that another could share with it: a partner in doubles, or a second set. */
export function rolesToJoin(roles: readonly ColumnRole[], column: number): ColumnRole[] {
  const isHeldOnce = (role: ColumnRole): boolean => roles.filter((each) => each === role).length === 1;
  return MANY_COLUMNS.filter((role) => !SHARED.includes(role) && role !== roles[column] && isHeldOnce(role));
}

/** Unless the column `joins` it, the only other column with this role gets the column's own in exchange. */
export function withRole(roles: readonly ColumnRole[], column: number, role: ColumnRole, joins = false): ColumnRole[] {
  const isShared = (each: ColumnRole): boolean =>
    SHARED.includes(each) || roles.indexOf(each) !== roles.lastIndexOf(each);
  const inExchange = SHARED.includes(roles[column]) ? 'unused' : roles[column];
  return roles.map((old, each) =>
    each === column ? role : old === role && !joins && !isShared(role) ? inExchange : old,
  );
}

/** The options under which columns with the roles `before` have those `after`. */
export function optionsForRoles(
  options: ReadOptions,
  shape: Shape,
  before: readonly ColumnRole[],
  after: readonly ColumnRole[],
): ReadOptions {
  const all = [...after.keys()];
  const isSame = all.every((column) => (before[column] === 'values') === (after[column] === 'values'));
  const { skipColumns = [] } = options;
  // A column that has lost its role is skipped, or detection would give it back. The others keep their warnings.
  const skipped = all.filter(
    (column) =>
      after[column] === 'unused' &&
      (before[column] !== 'unused' || skipColumns.some((glob) => isInRange(column, glob))),
  );
  return readOptionsOf({
    ...options,
    shape,
    column: after.flatMap((role, column) => (role === 'values' || role === 'unused' ? [] : `${role}=#${column + 1}`)),
    columns: isSame && options.columns ? options.columns : rangesOf(all.filter((each) => after[each] === 'values')),
    skipColumns: [...skipColumns.filter((glob) => !RANGE.test(glob)), ...rangesOf(skipped)],
  });
}

const RANGE = /^#(\d+)(?:-#?(\d+))?$/;

function isInRange(column: number, glob: string): boolean {
  const [, first, last = first] = RANGE.exec(glob) ?? [];
  return Number(first) <= column + 1 && column + 1 <= Number(last);
}

/** Such as `#2` and `#4-7`, for ascending columns. */
function rangesOf(columns: readonly number[]): string[] {
  const firsts = columns.filter((column, index) => columns[index - 1] !== column - 1);
  const lasts = columns.filter((column, index) => columns[index + 1] !== column + 1);
  return firsts.map((first, index) => `#${first + 1}${lasts[index] > first ? `-${lasts[index] + 1}` : ''}`);
}

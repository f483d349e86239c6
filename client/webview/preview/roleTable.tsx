import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { SHAPE_NAMES, SHAPES } from '../../../server/src/formats/table/shapes';
import type { ColumnRole, ImportPreview, ReadOptions, Shape } from '../../../server/src/protocol';
import { optionsForRoles, rolesToJoin, withRole } from './changes';
import { Choice } from './fields';
import type { PreviewReader } from './host';
import { roleName } from './words';

/** A matrix may have thousands, each with a list of roles. */
const COLUMNS_AT_ONCE = 200;
const SHOWN_ROWS = 8;

type Table = NonNullable<ImportPreview['table']>;

/** The last change of a role. */
interface Edit {
  readonly column: number;
  /** The arrow keys pass through other roles on their way, which must leave no trace on other columns. */
  readonly start: { readonly roles: readonly ColumnRole[]; readonly options: ReadOptions };
  readonly roles: readonly ColumnRole[];
  readonly options: ReadOptions;
}

/** The first rows, with a role to choose above each column. The roles are one stop for Tab; ← and → move among them. */
export function RoleTable({ reader, table }: { reader: PreviewReader; table: Table }): VNode {
  const { options, preview, isWaiting } = reader;
  const [lastEdit, setEdit] = useState<Edit>();
  const edit = lastEdit?.options === options ? lastEdit : undefined;
  // A reading that fails may not get as far as the roles that it was given.
  const isEditShown = edit?.roles.length === table.columns.length && (isWaiting || !preview?.isReadable);
  const roles = isEditShown ? edit.roles : table.columns.map(({ role }) => role);

  const firstRead = Math.max(0, roles.findIndex(isRead));
  const [visited, setVisited] = useState<number>();
  const current = Math.min(visited ?? firstRead, roles.length - 1);
  const page = Math.floor(current / COLUMNS_AT_ONCE);
  const shown = [...roles.keys()].slice(page * COLUMNS_AT_ONCE, (page + 1) * COLUMNS_AT_ONCE);

  const scroller = useRef<HTMLDivElement>(null);
  const wantsFocus = useRef(false);
  const listOf = (column: number): HTMLElement | null => document.getElementById(`role-${column}`);
  useLayoutEffect(() => {
    if (wantsFocus.current) listOf(current)?.focus();
    wantsFocus.current = false;
  }, [current]);
  // Another reading may be about columns far to the right.
  useLayoutEffect(() => {
    if (edit || !scroller.current) return;
    setVisited(undefined);
    const { offsetLeft = 0, offsetWidth = 0 } = listOf(firstRead)?.parentElement ?? {};
    scroller.current.scrollLeft = offsetLeft + offsetWidth > scroller.current.clientWidth / 2 ? offsetLeft : 0;
  }, [firstRead]);

  function choose(column: number, shape: Shape, role: ColumnRole, joins?: string): void {
    const start = edit?.column === column ? edit.start : { roles, options };
    const after = withRole(start.roles, column, role, joins !== undefined);
    const next = optionsForRoles(start.options, shape, start.roles, after);
    setEdit({ column, start, roles: after, options: next });
    reader.read(next);
  }

  function move(event: KeyboardEvent): void {
    const targets: Record<string, number> = {
      ArrowLeft: Math.max(0, current - 1),
      ArrowRight: Math.min(current + 1, roles.length - 1),
      Home: 0,
      End: roles.length - 1,
    };
    if (!(event.key in targets) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    wantsFocus.current = targets[event.key] !== current;
    setVisited(targets[event.key]);
  }

  const classOf = (column: number): string =>
    table.shape && isRead(roles[column]) ? 'read' : table.shape ? 'quiet' : '';
  const nameOf = (column: number): string => table.columns[column].header || `#${column + 1}`;
  return (
    <section aria-label="The first rows" data-option="column">
      <div class="scroller" ref={scroller}>
        <table>
          <thead>
            <tr onKeyDown={move}>
              {shown.map((column) => (
                <td key={column} class={classOf(column)}>
                  <select
                    id={`role-${column}`}
                    aria-label={`Role of ${nameOf(column)}`}
                    aria-describedby="role-keys"
                    tabIndex={column === current ? 0 : -1}
                    value={table.shape ? `${table.shape} ${roles[column]}` : ''}
                    onFocus={() => setVisited(column)}
                    onChange={(event) =>
                      choose(column, ...(event.currentTarget.value.split(' ') as [Shape, ColumnRole, string?]))
                    }
                  >
                    {table.shape
                      ? [
                          ...roleChoices(table.shape, table.roles),
                          ...joinChoices(table.shape, rolesToJoin(roles, column)),
                        ]
                      : allRoleChoices()}
                  </select>
                </td>
              ))}
            </tr>
            <tr>
              {shown.map((column) => (
                <th
                  key={column}
                  scope="col"
                  class={classOf(column)}
                  title={`#${column + 1} ${table.columns[column].header}`}
                >
                  <div>{nameOf(column)}</div>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.slice(0, SHOWN_ROWS).map((row, index) => (
              <tr key={index}>
                {shown.map((column) => (
                  <td key={column} class={classOf(column)} title={row[column]}>
                    {row[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="below">
        <p class="footnote">
          {table.shape && `${SHAPES[table.shape].meaning} `}
          <span id="role-keys">The keys ← and → move between the roles.</span>
        </p>
        {roles.length > COLUMNS_AT_ONCE && (
          <Choice
            label="Columns shown"
            value={String(page * COLUMNS_AT_ONCE)}
            choices={[...roles.keys()]
              .filter((column) => column % COLUMNS_AT_ONCE === 0)
              .map((first) => [String(first), `${first + 1} to ${Math.min(first + COLUMNS_AT_ONCE, roles.length)}`])}
            onChange={(first) => setVisited(Number(first))}
          />
        )}
      </div>
    </section>
  );
}

function isRead(role: ColumnRole): boolean {
  return role !== 'unused';
}

function roleChoices(shape: Shape, roles: readonly ColumnRole[]): VNode[] {
  return roles.map((role) => (
    <option key={role} value={`${shape} ${role}`}>
      {roleName(role, shape)}
    </option>
  ));
}

function joinChoices(shape: Shape, roles: readonly ColumnRole[]): VNode[] {
  return roles.map((role) => (
    <option key={`${role} too`} value={`${shape} ${role} too`}>
      {roleName(role, shape)} too
    </option>
  ));
}

/** While the shape is not certain, choosing a role settles it. */
function allRoleChoices(): VNode[] {
  const shapes = SHAPE_NAMES.filter((shape) => SHAPES[shape].roles.length > 0);
  const groups = shapes.map((shape) => (
    <optgroup key={shape} label={SHAPES[shape].title}>
      {roleChoices(shape, SHAPES[shape].roles)}
    </optgroup>
  ));
  return [
    <option key="" value="" disabled>
      Choose a role
    </option>,
    ...groups,
  ];
}

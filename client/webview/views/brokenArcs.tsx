import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Arc, SourceItem, Link, SolveResult } from '../../../server/src/protocol';
import { overruledSummary, weightsForAndAgainst } from '../../../server/src/result/meaning';
import { showNumber, brokenSummary } from '../../../server/src/result/wording';
import { briefCause, type Cause, causesIn } from '../causes';
import { useRemembered } from '../memory';
import { longest, Name, nameColumn, numberColumn } from '../parts/cells';
import { ArcsSwitch, SearchBox, useNameSearch } from '../parts/controls';
import { VirtualTable } from '../parts/table';
import { arcItem, useShownArcs, type ViewProps } from '../viewProps';

const MOST_LINKS = 30;

/** What the order goes against, and under the list the cause of one entry. */
export function BrokenArcsView(given: ViewProps): VNode {
  const props = useShownArcs(given);
  const { result, allArcs, memory, selected, select } = props;
  const { names, brokenArcs } = result;
  const search = useNameSearch(names, useRemembered(memory, 'arcQuery'));
  const { items } = brokenArcs;
  const rows = useMemo(
    () => items.filter(({ from, to }) => search.matches(from) || search.matches(to)),
    [items, search.matches],
  );
  const widest = useMemo(() => longest(items.map((arc) => arc.weight)), [items]);
  const causeOf = useMemo(() => causesIn(result), [result]);
  const rowOf = (ends: readonly number[]): number =>
    rows.findIndex(({ from, to }) => from === ends[0] && to === ends[1]);
  // A click on a link of a cycle selects an arc that is not in the list, and the cycle must stay.
  const [lastPicked, setLastPicked] = useState(selected);
  useLayoutEffect(() => {
    if (rowOf(selected) >= 0) setLastPicked(selected);
  }, [selected]);
  const explained = rows.at(Math.max(0, rowOf(lastPicked)));

  return (
    <>
      <p>
        {allArcs ? brokenSummary(brokenArcs) : overruledSummary(brokenArcs)}{' '}
        <span class="quiet">
          {allArcs ? 'An arc is broken when it points up the order.' : 'Outvoted minorities and ties are left out.'}
        </span>
      </p>
      <div class="toolbar">
        {items.length > 0 && <SearchBox search={search} found={rows.length} total={items.length} />}
        <ArcsSwitch {...props} />
      </div>
      {items.length > 0 && (
        <VirtualTable
          label={allArcs ? 'Broken arcs, heaviest first' : 'Overruled majorities, largest first'}
          count={rows.length}
          selected={rowOf(selected)}
          onSelect={(row, how) => select(arcItem(names, rows[row]), how)}
          columns={[
            nameColumn(allArcs ? 'From' : 'Majority for', (row) => names[rows[row].from]),
            nameColumn(allArcs ? 'To' : 'Over', (row) => names[rows[row].to]),
            numberColumn(allArcs ? 'Weight' : 'Margin', widest, (row) => showNumber(rows[row].weight)),
            result.overruled && {
              ...nameColumn('Cause', (row) => briefCause(causeOf(rows[row]), names)),
              width: 'minmax(0, 1.5fr)',
              needs: 520,
            },
          ]}
        />
      )}
      {explained && result.overruled && <Explained {...props} arc={explained} cause={causeOf(explained)} />}
    </>
  );
}

function Explained(props: ViewProps & { arc: Arc; cause: Cause }): VNode {
  const { result, arc, cause } = props;
  const majority = cause.kind === 'minority' ? undefined : cause.majority;
  return (
    <div class="block cause" role="status" data-testid="cause">
      <p>
        <strong>
          <Name name={result.names[arc.from]} /> {majority && result.netArcs ? 'beats' : '→'}{' '}
          <Name name={result.names[arc.to]} />
          {majority && result.netArcs && ` ${weightsForAndAgainst(majority)}`}.
        </strong>{' '}
        {reasonOf(cause, result)}
      </p>
      {'chain' in cause && <Chain {...props} chain={cause.chain} />}
    </div>
  );
}

function reasonOf(cause: Cause, { status }: SolveResult): string {
  if (cause.kind === 'cycle') return 'Keeping it would form a cycle with these, which the order keeps:';
  if (cause.kind === 'rules') return `${cause.chain.length === 1 ? 'A rule forbids' : 'The rules forbid'} that order:`;
  if (cause.kind === 'minority') return 'The order keeps the opposite arc, which weighs at least as much.';
  const unproven = status === 'optimal' ? '' : ', and the order is not proven';
  return `No single cause was found${unproven}. To see what keeping it would cost, open What if, then Why.`;
}

/** The chain from the vertex that the order puts ahead to the one behind. A click on a link shows its line. */
function Chain({ chain, result: { names, netArcs }, select }: ViewProps & { chain: readonly Link[] }): VNode {
  const itemOf = (link: Link): SourceItem =>
    link.margin === null ? { kind: 'rule', first: names[link.from], second: names[link.to] } : arcItem(names, link);
  const [verb, measure] = netArcs ? ['beats', 'by'] : ['→', 'weight'];
  return (
    <ul class="lines">
      {chain.slice(0, MOST_LINKS).map((link) => (
        <li key={link.to}>
          <button class="link" onClick={() => select(itemOf(link), 'show')}>
            <Name name={names[link.from]} /> {link.margin === null ? 'before' : verb} <Name name={names[link.to]} />
          </button>{' '}
          {link.margin !== null && <span class="quiet">{`${measure} ${showNumber(link.margin)}`}</span>}
        </li>
      ))}
      {chain.length > MOST_LINKS && <li class="quiet">and {showNumber(chain.length - MOST_LINKS)} more</li>}
    </ul>
  );
}

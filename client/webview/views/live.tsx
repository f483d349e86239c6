import type { VNode } from 'preact';
import type { PanelState } from '../../src/panel/messages';
import { nameColumn, placeColumn } from '../parts/cells';
import { Table } from '../parts/table';
import { Chart } from './progress';

/** Takes the place of the tabs during a long solve. */
export function Live({ state: { history, started, liveOrder } }: { state: PanelState }): VNode {
  return (
    <section class="view live" aria-label="The solve so far">
      <Chart history={history} />
      {started && liveOrder && (
        <Table
          label="The best order so far"
          count={liveOrder.length}
          columns={[
            placeColumn(liveOrder.length, (place) => place),
            nameColumn('Best order so far', (place) => started.names[liveOrder[place]]),
          ]}
        />
      )}
    </section>
  );
}

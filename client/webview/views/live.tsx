import type { VNode } from 'preact';
import type { PanelState } from '../../src/panel/messages';
import { nameColumn, placeColumn } from '../parts/cells';
import { VirtualTable } from '../parts/table';
import { ProgressChart } from './progress';

/** Takes the place of the tabs during a long solve. */
export function LiveView({ state: { history, started, liveOrder } }: { state: PanelState }): VNode {
  return (
    <section class="view live" aria-label="The solve so far">
      <ProgressChart history={history} />
      {started && liveOrder && (
        <VirtualTable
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

import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { TimetableEntry } from '../../../server/src/protocol';
import { showNumber, counted } from '../../../server/src/result/wording';
import { axisColumn, MOST_ON_ONE_AXIS } from '../parts/axis';
import { longest, nameColumn, numberColumn } from '../parts/cells';
import { type TableColumn, VirtualTable } from '../parts/table';
import type { ViewProps } from '../viewProps';

export function ScheduleView({ result: { names, timetable }, selected, selectVertex }: ViewProps): VNode {
  const many = timetable.length > MOST_ON_ONE_AXIS;
  const [follow, setFollow] = useState(many);
  const widest = useMemo(() => longest(timetable.map((entry) => entry.completion)), [timetable]);
  const widestWeight = useMemo(() => longest(timetable.map((entry) => entry.weight)), [timetable]);
  return (
    <>
      <div class="toolbar">
        <p>
          {counted(timetable.length, 'job')}, all done at time {showNumber(timetable[timetable.length - 1].completion)}.{' '}
          <span class="quiet">Each job costs its weight × its end time.</span>
        </p>
        {many && (
          <label class="group">
            <input type="checkbox" checked={follow} onChange={() => setFollow(!follow)} />
            Zoom to the jobs in view
          </label>
        )}
      </div>
      <VirtualTable
        label="Schedule"
        count={timetable.length}
        selected={timetable.findIndex(({ job }) => job === selected[0])}
        onSelect={(row, how) => selectVertex(timetable[row].job, how)}
        columns={[
          nameColumn('Job', (row) => names[timetable[row].job], 'order-name'),
          timeColumn(timetable, follow),
          { ...numberColumn('Start', widest, (row) => showNumber(timetable[row].start)), needs: 440 },
          numberColumn('End', widest, (row) => showNumber(timetable[row].completion)),
          { ...numberColumn('Weight', widestWeight, (row) => showNumber(timetable[row].weight)), needs: 520 },
        ]}
      />
    </>
  );
}

function timeColumn(timetable: readonly TimetableEntry[], follow: boolean): TableColumn {
  return axisColumn({
    title: 'Time',
    range(visible) {
      const { start, end } = follow && visible.end > visible.start ? visible : { start: 0, end: timetable.length };
      return [timetable[start].start, timetable[end - 1].completion];
    },
    describe: (row) => `From ${showNumber(timetable[row].start)} to ${showNumber(timetable[row].completion)}`,
    draw(row, at) {
      const { start, completion } = timetable[row];
      const style = { left: `min(${at(start)}%, 100% - 2px)`, width: `${at(completion) - at(start)}%` };
      return <span class="job" style={style} />;
    },
  });
}

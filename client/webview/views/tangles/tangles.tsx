import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Cut, DrawnTangle, Tangles as Found } from '../../../../server/src/result/cuts';
import { showNumber, counted } from '../../../../server/src/result/wording';
import type { Reveal } from '../../../src/panel/messages';
import { useAnswer } from '../../host';
import { longest, nameColumn, numberColumn } from '../../parts/cells';
import { Stepper } from '../../parts/controls';
import { Unanswered } from '../../parts/notice';
import { VirtualTable } from '../../parts/table';
import { arcItem, type ViewProps } from '../../viewProps';
import { CostOfKeeping, CutDetail } from './cutDetail';
import { TangleDrawing } from './drawing';
import { commonFolder } from './sketch';
import './tangles.css';

/** The height of the list of cuts when it is below the drawing. Half a row shows that there are more. */
const MOST_ROWS = 5.5;

/** One strongly connected component at a time, with the arcs to cut in it. What is on no cycle is only counted. */
export function TanglesView(props: ViewProps): VNode {
  const { result } = props;
  const params = useMemo(() => ({ order: result.order }), [result]);
  const { answer, value } = useAnswer('fas/tangles', params);
  if (!answer) return <p class="quiet">Finding the tangles…</p>;
  if (!value) return <Unanswered answer={answer} />;
  return value.count === 0 ? (
    <p>There is no cycle, so nothing needs to be cut.</p>
  ) : (
    <Stepped {...props} found={value} />
  );
}

function Stepped({ result, found, selected, select }: ViewProps & { found: Found }): VNode {
  const { names } = result;
  const { tangles, count, cutCount, untangled } = found;
  // A cut that is selected in the text leads here. Any other selection leaves the view where it is.
  const shown = useRef({ index: 0, row: 0 }).current;
  const isSelected = ({ from, to }: Cut): boolean => from === selected[0] && to === selected[1];
  const selectedIn = tangles.findIndex(({ cuts }) => cuts.some(isSelected));
  if (selectedIn >= 0) Object.assign(shown, { index: selectedIn, row: tangles[selectedIn].cuts.findIndex(isSelected) });
  const tangle = tangles[shown.index];
  const cut = tangle.cuts[shown.row];
  const pick = (next: Cut, how: Reveal): void => select(arcItem(names, next), how);
  return (
    <>
      <CostOfKeeping result={result} />
      <div class="toolbar">
        <p data-testid="tangles">
          <strong>{counted(cutCount, 'cut')}</strong> in {counted(count, 'tangle')}.{' '}
          <span class="quiet">
            {untangled > 0 && `${counted(untangled, 'vertex is', 'vertices are')} on no cycle. `}
            {sizeOf(tangle, count)}
            {tangles.length < count && ` Only the ${showNumber(tangles.length)} most costly tangles are shown.`}
          </span>
        </p>
        {tangles.length > 1 && (
          <Stepper
            noun="Tangle"
            index={shown.index}
            count={tangles.length}
            onStep={(index) => pick(tangles[index].cuts[0], 'follow')}
          />
        )}
      </div>
      <div class="tangle">
        <TangleDrawing
          key={shown.index}
          names={names}
          tangle={tangle}
          cut={cut}
          onCut={(next) => pick(next, 'follow')}
        />
        <div class="cuts" style={{ '--rows': Math.min(tangle.cuts.length, MOST_ROWS) + 1 }}>
          <CutList names={names} cuts={tangle.cuts} selected={shown.row} onSelect={pick} />
          <CutDetail result={result} cut={cut} />
        </div>
      </div>
    </>
  );
}

function sizeOf({ vertices, arcCount, cuts, cutCount }: DrawnTangle, tangles: number): string {
  const parts = `${counted(vertices.length, 'vertex', 'vertices')} and ${counted(arcCount, 'arc')}`;
  const listed =
    cuts.length < cutCount ? ` Its heaviest ${counted(cuts.length, 'cut')} of ${showNumber(cutCount)} are listed.` : '';
  return `${tangles === 1 ? 'The' : 'This'} tangle has ${parts}.${listed}`;
}

interface ListProps {
  readonly names: readonly string[];
  readonly cuts: readonly Cut[];
  readonly selected: number;
  onSelect(cut: Cut, how: Reveal): void;
}

function CutList({ names, cuts, selected, onSelect }: ListProps): VNode {
  const weights = useMemo(() => cuts.map(({ weight }) => weight), [cuts]);
  const folder = useMemo(() => commonFolder(cuts.flatMap(({ from, to }) => [names[from], names[to]])), [cuts]);
  const nameOf = (vertex: number): string => names[vertex].slice(folder.length);
  return (
    <VirtualTable
      label="The cuts of this tangle"
      count={cuts.length}
      selected={selected}
      onSelect={(row, how) => onSelect(cuts[row], how)}
      columns={[
        nameColumn('Cut from', (row) => nameOf(cuts[row].from)),
        nameColumn('To', (row) => nameOf(cuts[row].to)),
        weights.some((weight) => weight !== 1) &&
          numberColumn('Weight', longest(weights), (row) => showNumber(weights[row])),
      ]}
    />
  );
}

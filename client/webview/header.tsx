import type { VNode } from 'preact';
import type { SolveResult } from '../../server/src/protocol';
import { agreementPhrase } from '../../server/src/result/meaning';
import {
  showNumber,
  bound,
  counted,
  gap,
  readingSentence,
  uniqueness,
  verdict,
  verdictDetail,
} from '../../server/src/result/wording';
import { foundBy, type LongQuestions, type PanelState } from '../src/panel/messages';
import { runCommand } from './host';
import { StopLink } from './parts/controls';
import { Icon } from './parts/icon';
import { NoticeBox } from './parts/notice';
import type { TabsProps } from './viewProps';

interface HeaderProps extends Pick<TabsProps, 'allArcs' | 'choose'> {
  readonly state: PanelState;
  readonly live: boolean;
}

export function Header(props: HeaderProps): VNode {
  const { state, live } = props;
  const { result, solving, failure, stale } = state;
  return (
    <header>
      <div class="headline">
        {live ? <Solving state={state} /> : result ? <Solved {...props} result={result} /> : UNSOLVED}
        <div class="actions">
          <button
            class={solving || stale || !result ? 'primary' : ''}
            onClick={() => runCommand(solving ? 'fas.stop' : 'fas.solve')}
          >
            {solving ? 'Stop' : result ? 'Solve again' : 'Solve'}
          </button>
          {result && !live && <button onClick={() => runCommand('fas.export')}>Export…</button>}
        </div>
      </div>
      {failure !== null && <NoticeBox kind="error">{failure}</NoticeBox>}
      {stale && !solving && (
        <NoticeBox kind="warning" testId="stale">
          The file has changed since this result.
        </NoticeBox>
      )}
    </header>
  );
}

const UNSOLVED = (
  <>
    <h1>No result yet</h1>
    <p class="quiet">Solve the file to see its best order.</p>
  </>
);

function Solving({ state: { history, started } }: { state: PanelState }): VNode {
  const now = history.at(-1);
  const within = now && gap(now.cost, now.lowerBound);
  return (
    <>
      <div class="verdict">
        <h1 aria-live="polite">
          <Icon name="busy" /> Solving…
        </h1>
        {now && (
          <p class="cost">
            Best cost so far <strong>{showNumber(now.cost)}</strong>
          </p>
        )}
      </div>
      <p class="quiet">
        {now && started
          ? `${Math.floor(now.seconds)} s of at most ${showNumber(started.timeLimit)} s. `
          : 'Looking for a first order. '}
        {within && `Within ${within} of the bound, ${bound(now.lowerBound)}.`}
      </p>
    </>
  );
}

/** The headline is the agreement, which any reader understands. Jobs have none, so theirs is the verdict. */
function Solved(props: HeaderProps & { result: SolveResult }): VNode {
  const { state, result } = props;
  const { status, cost, reading } = result;
  const proven = status === 'optimal';
  const agreement = agreementPhrase(result);
  const claim = (
    <strong class="claim" data-testid="verdict">
      <Icon name={proven ? 'proven' : 'open'} />
      {verdict(result)}
    </strong>
  );
  return (
    <>
      <div class="verdict">
        <h1 aria-live="polite">{agreement ?? claim}</h1>
        <p class="cost">
          Cost <strong data-testid="cost">{showNumber(cost)}</strong>
          <Conflicts {...props} />
        </p>
      </div>
      <div class="details">
        <p class="quiet" role="status">
          {agreement && <>{claim}. </>}
          {verdictDetail(result)} {proven && <Uniqueness optima={state.optima} />}
        </p>
        {reading && (
          <p class="footnote reading">
            <span title={readingSentence(reading)}>{readingSentence(reading)}</span>{' '}
            <button
              class="link"
              aria-label="Change how the file is read"
              onClick={() => runCommand('fas.changeReading')}
            >
              Change…
            </button>
          </p>
        )}
      </div>
    </>
  );
}

function Conflicts({ result, allArcs, choose }: HeaderProps & { result: SolveResult }): VNode | null {
  const { brokenArcs, overruled } = result;
  if (brokenArcs.count === 0) return null;
  return (
    <>
      <span aria-hidden="true"> · </span>
      <button class="link" onClick={() => choose({ view: 'Broken arcs' })}>
        {overruled && !allArcs
          ? `${overruled.count === 0 ? 'no majority' : counted(overruled.count, 'majority', 'majorities')} overruled`
          : `${counted(brokenArcs.count, 'arc')} broken`}
      </button>
    </>
  );
}

function Uniqueness({ optima }: Pick<LongQuestions, 'optima'>): VNode {
  const found = foundBy(optima);
  if (!optima || optima.running) {
    return (
      <>
        {found ? 'Not unique. Listing the other best orders…' : 'Looking for other best orders…'}{' '}
        <StopLink only="optima">Skip</StopLink>
      </>
    );
  }
  if (found) return <span data-testid="uniqueness">{uniqueness(found)}</span>;
  const { answer } = optima;
  return <>Whether it is the only best order is not known. {answer && 'message' in answer && answer.message}</>;
}

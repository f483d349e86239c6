import { Disposable, StatusBarAlignment, window, workspace } from 'vscode';
import { currentUri } from './documents';
import type { Panels } from './panel/panels';
import { showNumber, bound, within } from '../../server/src/result/wording';
import { plain } from './plain';
import type { Solves, SolveState } from './solves';
import { titleOf } from './title';

interface Status {
  readonly icon: string;
  readonly text: string;
  readonly command: string;
  readonly action: string;
}

/** Shows the state of the current document's solve. With no current document, it shows any solve that is running. */
export function createStatusBar(solves: Solves, panels: Panels): Disposable {
  const item = window.createStatusBarItem('result', StatusBarAlignment.Left);
  item.name = 'FAS Result';

  function update(): void {
    const uri = currentUri(panels) ?? solves.running.at(0);
    if (!uri) return item.hide();
    const { icon, text, command, action } = statusOf(solves.stateOf(uri));
    item.text = `$(${icon}) FAS: ${text}`;
    item.tooltip = plain(`${action} ${titleOf(uri)}`);
    item.accessibilityInformation = { label: `FAS: ${text}. ${item.tooltip}`, role: 'button' };
    item.command = { command, title: action, arguments: [uri] };
    item.show();
  }

  update();
  return Disposable.from(
    item,
    solves.onDidChange(update),
    panels.onDidChangeActive(update),
    window.onDidChangeActiveTextEditor(update),
    window.onDidChangeVisibleTextEditors(update),
    // Choosing a language for a document opens it anew.
    workspace.onDidOpenTextDocument(update),
  );
}

function statusOf(state: SolveState): Status {
  switch (state.kind) {
    case 'unsolved':
      return { icon: 'play', text: 'Solve', command: 'fas.solve', action: 'Solve' };
    case 'running': {
      const text = state.progress ? `solving, ${costAndBound(state.progress)}` : 'solving';
      return { icon: 'loading~spin', text, command: 'fas.stop', action: 'Stop solving' };
    }
    case 'solved': {
      const { result } = state;
      const show = { command: 'fas.showResult', action: 'Show the result for' };
      return result.status === 'optimal'
        ? { ...show, icon: 'pass', text: `cost ${showNumber(result.cost)}, optimal${within(result.tolerance)}` }
        : { ...show, icon: 'info', text: costAndBound(result) };
    }
  }
}

function costAndBound({ cost, lowerBound }: { cost: number; lowerBound: number }): string {
  return `cost ${showNumber(cost)}, bound ${bound(lowerBound)}`;
}

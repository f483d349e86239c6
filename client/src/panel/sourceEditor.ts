import {
  commands,
  type Range,
  Selection,
  TextEditorRevealType,
  type Uri,
  ViewColumn,
  type WebviewPanel,
  window,
  workspace,
  WorkspaceEdit,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { SourceItem } from '../../../server/src/protocol';
import { visibleEditor } from '../documents';
import { showNotification } from '../messages';
import { request } from '../server';
import type { Reveal } from './messages';
import { workspaceFile } from './workspaceFile';

/** Finds a panel's vertices, arcs and rules in the text of its document, and writes rules into it. */
export class SourceEditor {
  /** The selection that the panel made last, which must not come back to it as if the user had made it. */
  private placed: Selection | undefined;
  private lastReveal = 0;

  constructor(
    private readonly client: LanguageClient,
    private readonly uri: Uri,
    private readonly panel: WebviewPanel,
  ) {}

  async reveal(item: SourceItem, how: Reveal): Promise<void> {
    if (how === 'follow' && !visibleEditor(this.uri)) return;
    const turn = ++this.lastReveal;
    await workspace.openTextDocument(this.uri);
    const ranges = await request(this.client, 'fas/locate', { uri: this.uri.toString(), item });
    if (turn !== this.lastReveal) return;
    if (ranges.length > 0) await this.select(this.client.protocol2CodeConverter.asRange(ranges[0]), how === 'focus');
    else if (how !== 'follow') window.setStatusBarMessage(`FAS: that ${item.kind} is not written in the file.`, 4000);
  }

  /** Opens the workspace's file of a vertex's name. Where there is none, it shows the vertex in the text. */
  async open(name: string): Promise<void> {
    const file = await workspaceFile(name, this.uri);
    if (!file) return this.reveal({ kind: 'vertex', name }, 'show');
    await commands.executeCommand('vscode.open', file, { viewColumn: this.elsewhere, preserveFocus: true });
  }

  /** What the user has put the cursor on. */
  async itemAt(selection: Selection): Promise<SourceItem | null> {
    if (this.placed?.isEqual(selection)) return null;
    this.placed = undefined;
    const position = this.client.code2ProtocolConverter.asPosition(selection.active);
    return request(this.client, 'fas/itemAt', { uri: this.uri.toString(), position });
  }

  /** Writes `first before second` as one edit, and moves the keyboard there, so that Undo takes it back. False if not. */
  async addRule(first: string, second: string): Promise<boolean> {
    const document = await workspace.openTextDocument(this.uri);
    const response = await request(this.client, 'fas/ruleEdit', { uri: this.uri.toString(), first, second });
    if (response.kind === 'refused') {
      showNotification('warning', response.message);
      return false;
    }
    const range = this.client.protocol2CodeConverter.asRange(response.range);
    const edit = new WorkspaceEdit();
    edit.replace(this.uri, range, response.newText);
    if (document.version !== response.version || !(await workspace.applyEdit(edit))) {
      showNotification('warning', 'The rule was not added: the file is read-only, or has just changed.');
      return false;
    }
    const line = range.start.line + response.newText.trimEnd().split('\n').length - 1;
    await this.select(document.lineAt(line).range, true);
    return true;
  }

  /** A text that is out of view opens in a column that leaves the panel in view. */
  private get elsewhere(): ViewColumn {
    return this.panel.viewColumn === ViewColumn.One ? ViewColumn.Two : ViewColumn.One;
  }

  private async select(range: Range, focus: boolean): Promise<void> {
    let editor = visibleEditor(this.uri);
    if (!editor || focus) {
      const viewColumn = editor?.viewColumn ?? this.elsewhere;
      editor = await window.showTextDocument(this.uri, { viewColumn, preserveFocus: !focus });
    }
    editor.selection = this.placed = new Selection(range.start, range.end);
    editor.revealRange(range, TextEditorRevealType.InCenterIfOutsideViewport);
  }
}

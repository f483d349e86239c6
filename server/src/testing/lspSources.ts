import type { Position, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';

interface Mark {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly label: string;
}

/** What the comments of the form `# ^^^ label` point at on the nearest other line above. */
export function marksIn(text: string): Mark[] {
  const marks: Mark[] = [];
  let line = 0;
  text.split('\n').forEach((content, index) => {
    const [, lead, carets, label] = /^(\s*#\s*)(\^+) ?(.*)$/.exec(content) ?? [];
    if (carets) marks.push({ line, start: lead.length, end: lead.length + carets.length, label });
    else line = index;
  });
  return marks;
}

/** Takes the `|` that marks a cursor out of a text. */
export function withCursor(marked: string): { text: string; position: Position } {
  const position = TextDocument.create('', 'fas', 0, marked).positionAt(marked.indexOf('|'));
  return { text: marked.replace('|', ''), position };
}

export function applyEdits(text: string, edits: TextEdit[]): string {
  return TextDocument.applyEdits(TextDocument.create('', 'fas', 0, text), edits);
}

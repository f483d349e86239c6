import { type Uri, workspace } from 'vscode';
import { provenanceIn } from '../../server/src/language/provenance';
import { fileName } from './messages';

/** What to call a document in a result. An untitled one that was made from a data file goes by that file's name. */
export function titleOf(uri: Uri): string {
  const untitled = workspace.textDocuments.find((each) => each.isUntitled && each.uri.toString() === uri.toString());
  return (untitled && provenanceIn(untitled.getText())?.source) ?? fileName(uri);
}

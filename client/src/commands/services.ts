import type { Uri } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Panels } from '../panel/panels';
import type { Solves } from '../solves';

/** What the commands work with. */
export interface Services {
  readonly client: LanguageClient;
  readonly panels: Panels;
  readonly solves: Solves;
  readonly extensionUri: Uri;
}

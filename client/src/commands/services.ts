import type { Uri } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Conversions } from '../data/conversions';
import type { Previews } from '../data/previews';
import type { Readings } from '../data/readings';
import type { Panels } from '../panel/panels';
import type { Solves } from '../solves';

/** What the commands work with. */
export interface CommandServices {
  readonly client: LanguageClient;
  readonly panels: Panels;
  readonly solves: Solves;
  readonly previews: Previews;
  readonly readings: Readings;
  readonly conversions: Conversions;
  readonly extensionUri: Uri;
}

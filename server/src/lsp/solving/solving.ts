import type { CancellationToken, Connection } from 'vscode-languageserver';
import type { ParamsOf, RequestName, ResultOf, ServerNotifications } from '../../protocol';
import type { Documents } from '../documents';
import type { Activities } from './activities';
import type { Results } from './results';

/** What the handlers in this folder share. */
export interface Solving {
  readonly connection: Connection;
  readonly documents: Documents;
  readonly results: Results;
  readonly activities: Activities;
}

export type Handler<Name extends RequestName> = (
  solving: Solving,
  params: ParamsOf<Name>,
  token: CancellationToken,
) => ResultOf<Name> | Promise<ResultOf<Name>>;

export function notify<Name extends string>(
  connection: Connection,
  name: Name,
  params: Name extends keyof ServerNotifications ? ServerNotifications[Name] : object,
): void {
  // It can only fail when the client has gone, and then there is nobody to tell.
  connection.sendNotification(name, params).catch(() => undefined);
}

import { type Connection, ErrorCodes, Message, type MessageStrategy, ResponseError } from 'vscode-languageserver';

type Stage = 'new' | 'running' | 'shut down';

const REFUSALS: Record<Stage, readonly [code: number, message: string]> = {
  new: [ErrorCodes.ServerNotInitialized, 'The server has not been initialized.'],
  running: [ErrorCodes.InvalidRequest, 'The server has been initialized already.'],
  'shut down': [ErrorCodes.InvalidRequest, 'The server has been shut down.'],
};

/** Only a handler can answer a request, so one that comes out of turn is passed on under this name. */
const OUT_OF_TURN = '$/outOfTurn';

/** Before `initialize` and after `shutdown`, requests get the protocol's errors, and only `exit` is not dropped. */
export function withLifecycle(connect: (options: { messageStrategy: MessageStrategy }) => Connection): Connection {
  let stage: Stage = 'new';
  const handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (Message.isNotification(message) && stage !== 'running' && message.method !== 'exit') return undefined;
    if (!Message.isRequest(message)) return next(message);
    if (stage !== (message.method === 'initialize' ? 'new' : 'running')) {
      const refused = { ...message, method: OUT_OF_TURN, params: undefined };
      return next(refused);
    }
    stage = message.method === 'shutdown' ? 'shut down' : 'running';
    return next(message);
  };
  const connection = connect({ messageStrategy: { handleMessage } });
  connection.onRequest(OUT_OF_TURN, () => new ResponseError(...REFUSALS[stage]));
  return connection;
}

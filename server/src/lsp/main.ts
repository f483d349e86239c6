import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { startServer } from './server';

// The command line says how to connect: --node-ipc or --stdio.
startServer(createConnection(ProposedFeatures.all));

import type { Command } from 'commander';

export function defineLsp(command: Command): void {
  command
    .description('run the language server, for any editor')
    .option('--stdio', 'use standard input and output, as it always does')
    // Some editors add this, and the protocol's library reads it by itself.
    .option('--clientProcessId <pid>', 'exit when this process has ended')
    .action(async () => (await import('../../lsp/server')).serveStdio());
}

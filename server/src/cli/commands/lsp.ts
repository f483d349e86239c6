import type { Command } from 'commander';

export function addLsp(program: Command): void {
  program
    .command('lsp')
    .description('run the language server, for any editor')
    .option('--stdio', 'speak on standard input and output, which is the only way')
    // Some editors add this, and the protocol's library reads it by itself.
    .option('--clientProcessId <pid>', 'exit when this process has ended')
    .action(async () => (await import('../../lsp/server')).serveStdio());
}

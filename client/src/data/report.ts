import type { Uri } from 'vscode';
import type { ImportDiagnostic } from '../../../server/src/protocol';
import { goTo } from '../documents';
import { log } from '../log';
import { type Actions, fileName, showNotification, SHOW_LOG } from '../messages';
import { lineOf, worstFirst } from './diagnostics';

/** A longer notification would cover the result. The columns that are left out may be hundreds. */
const MOST_CHARACTERS = { error: Infinity, warning: 300, information: 150 };

/** Logs them all, and shows the first of the worst kind. */
export function reportDiagnostics(
  uri: Uri,
  { format, diagnostics }: { format: string; diagnostics: readonly ImportDiagnostic[] },
  actions: Actions,
): void {
  const describe = (diagnostic: ImportDiagnostic): string =>
    `${[fileName(uri), lineOf(diagnostic, format)].filter(Boolean).join(', ')}: ${diagnostic.message}`;
  for (const diagnostic of diagnostics) log.info(`${diagnostic.severity}: ${describe(diagnostic)}`);

  const [worst, ...others] = worstFirst(diagnostics);
  if (!worst) return;
  const hasLine = format !== 'xlsx' && worst.severity !== 'information' && lineOf(worst, format);
  const whole = describe(worst);
  const most = MOST_CHARACTERS[worst.severity];
  const isCut = whole.length > most;
  // The end says what became of the things that the middle lists.
  const text = isCut ? `${whole.slice(0, most / 2)} … ${whole.slice(-most / 3)}` : whole;
  showNotification(worst.severity, text + (others.length > 0 ? ` (${others.length} more in the log)` : ''), {
    ...(hasLine ? { 'Go to Line': () => goTo(uri, worst.range) } : {}),
    ...actions,
    ...(isCut || others.length > 0 ? SHOW_LOG : {}),
  });
}

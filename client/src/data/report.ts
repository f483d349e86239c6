import type { Uri } from 'vscode';
import type { ImportDiagnostic } from '../../../server/src/protocol';
import { goTo } from '../documents';
import { log } from '../log';
import { type Actions, fileName, showNotification, SHOW_LOG } from '../messages';
import { lineOf, worstFirst } from './diagnostics';

/** A longer warning would cover the result. */
const MOST_CHARACTERS = 300;

/** Logs every diagnostic, and shows the first error or else the first warning. Information needs no attention. */
export function reportDiagnostics(
  uri: Uri,
  { format, diagnostics }: { format: string; diagnostics: readonly ImportDiagnostic[] },
  actions: Actions,
): void {
  const describe = (diagnostic: ImportDiagnostic): string =>
    `${[fileName(uri), lineOf(diagnostic, format)].filter(Boolean).join(', ')}: ${diagnostic.message}`;
  for (const diagnostic of diagnostics) log.info(`${diagnostic.severity}: ${describe(diagnostic)}`);

  const [worst, ...others] = worstFirst(diagnostics.filter(({ severity }) => severity !== 'information'));
  if (!worst) return;
  const hasLine = format !== 'xlsx' && lineOf(worst, format);
  const whole = describe(worst);
  const isLong = worst.severity === 'warning' && whole.length > MOST_CHARACTERS;
  // A long message has a list in its middle, and says at its end what was done about it.
  const text = isLong ? `${whole.slice(0, MOST_CHARACTERS / 2)} … ${whole.slice(-MOST_CHARACTERS / 3)}` : whole;
  showNotification(worst.severity, text + (others.length > 0 ? ` (${others.length} more in the log)` : ''), {
    ...(hasLine ? { 'Go to Line': () => goTo(uri, worst.range) } : {}),
    ...actions,
    ...(isLong || others.length > 0 ? SHOW_LOG : {}),
  });
}

import { byPosition, type Diagnostic, type DiagnosticCode, type Severity, type Span } from './diagnostic';

/** More diagnostics of one code than this help nobody, and slow the editor down. */
const MOST_LISTED = 500;

const SEVERITIES: Partial<Record<DiagnosticCode, Severity>> = {
  'self-arc': 'warning',
  'similar-name': 'warning',
  'forced-arc': 'information',
  'partial-ballot': 'information',
};

type Details = Omit<Diagnostic, 'code' | 'severity'>;

/** With commas between the thousands, and all its decimals. */
export function formatCount(count: number): string {
  return String(count).replace(/\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** A count with its noun: '1 arc', '2,000 arcs'. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** Collects the diagnostics of a text. Past `MOST_LISTED` of a code, one last diagnostic stands for the rest. */
export class Report {
  private readonly diagnostics: Diagnostic[] = [];
  private readonly counts = new Map<DiagnosticCode, number>();

  isFull(code: DiagnosticCode): boolean {
    return (this.counts.get(code) ?? 0) > MOST_LISTED;
  }

  /** `describe` is called only when the diagnostic is wanted. */
  add(code: DiagnosticCode, describe: () => Details): void {
    if (this.isFull(code)) return;
    this.counts.set(code, (this.counts.get(code) ?? 0) + 1);
    const details = describe();
    const message = `There are more of this kind, starting here. Only ${MOST_LISTED} are listed.`;
    const shown = this.isFull(code) ? { span: details.span, message } : details;
    this.diagnostics.push({ ...shown, code, severity: SEVERITIES[code] ?? 'error' });
  }

  sorted(): Diagnostic[] {
    return this.diagnostics.sort(byPosition);
  }
}

/** Ends the reading of a text that is past a limit. */
export class TooLarge extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

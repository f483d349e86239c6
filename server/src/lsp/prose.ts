import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import { showName } from '../language/names';

/** Builds a hover's text as Markdown or as plain text. The user's words enter it through `name` and `quote` alone. */
export class Prose {
  private readonly blocks: string[] = [];

  constructor(
    private readonly kind: MarkupKind,
    private readonly names: readonly string[],
  ) {}

  get content(): MarkupContent {
    return { kind: this.kind, value: this.blocks.join('\n\n') };
  }

  readonly name = (vertex: number): string => this.quote(this.names[vertex]);

  quote(text: string): string {
    const shown = showName(text);
    if (this.kind === MarkupKind.PlainText) return shown;
    // All ASCII punctuation but the double quote can start some markup or an automatic link.
    return shown.replace(/[!#-/:-@[-`{-~]/g, '\\$&').replace(/(?<= ) /g, '&nbsp;');
  }

  arc(from: number, to: number): string {
    return `${this.name(from)} -> ${this.name(to)}`;
  }

  strong(text: string): string {
    return this.kind === MarkupKind.PlainText ? text : `**${text}**`;
  }

  paragraph(text: string): void {
    this.blocks.push(text);
  }

  list(items: readonly string[]): void {
    if (items.length > 0) this.blocks.push(items.map((item) => `- ${item}`).join('\n'));
  }
}

/** '1st' for place 0. */
export function ordinal(place: number): string {
  const number = place + 1;
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'].at(number % 10)) ?? 'th'}`;
}

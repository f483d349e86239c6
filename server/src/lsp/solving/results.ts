import { createHash } from 'node:crypto';
import { Emitter, type Event } from 'vscode-languageserver';
import type { FasDocument } from '../../language/read';
import type { Order, Problem } from '../../problem/problem';
import type { SolvedText } from '../../protocol';
import type { Result } from '../../result/types';
import type { Documents } from '../documents';

/** A result as the editor's features use it. */
export interface CurrentResult extends Omit<Result, 'order'> {
  readonly order: Order;
}

interface Remembered {
  readonly problem: Problem;
  readonly fingerprint: string;
  readonly result: CurrentResult;
}

/** The last result of each open document. */
export class Results {
  private readonly byUri = new Map<string, Remembered>();
  private readonly changed = new Emitter<string>();
  /** Gives the URI of a document that has a new result. */
  readonly onDidChange: Event<string> = this.changed.event;

  constructor(private readonly documents: Documents) {
    documents.onDidClose((uri) => this.byUri.delete(uri));
  }

  /** Undefined once the text has changed. */
  current(uri: string): CurrentResult | undefined {
    const remembered = this.byUri.get(uri);
    return remembered && remembered.problem === this.documents.get(uri)?.fas.problem ? remembered.result : undefined;
  }

  remember(uri: string, fas: FasDocument, result: Result): void {
    const current = { ...result, order: Int32Array.from(result.order) };
    this.byUri.set(uri, { problem: fas.problem, fingerprint: fingerprintOf(fas), result: current });
    this.changed.fire(uri);
  }

  /** The problem that a result is about, if it is the last one solved or the one that the text states now. */
  problemOf({ uri, fingerprint }: SolvedText): Problem | undefined {
    const remembered = this.byUri.get(uri);
    if (remembered?.fingerprint === fingerprint) return remembered.problem;
    const fas = this.documents.get(uri)?.fas;
    return fas && fingerprintOf(fas) === fingerprint ? fas.problem : undefined;
  }
}

const fingerprints = new WeakMap<FasDocument, string>();

export function fingerprintOf(fas: FasDocument): string {
  let fingerprint = fingerprints.get(fas);
  if (!fingerprint) fingerprints.set(fas, (fingerprint = createHash('sha256').update(fas.source.text).digest('hex')));
  return fingerprint;
}

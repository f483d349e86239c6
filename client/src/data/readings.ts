import type { Memento, Uri } from 'vscode';
import type { Reading, ReadOptions } from '../../../server/src/protocol';
import { UriStore } from './uriStore';

interface Chosen {
  readonly options: ReadOptions;
  /** Options may name a column by its number, which holds only as long as the columns stay as they were. */
  readonly headers: readonly string[];
}

/** The reading that the user last accepted for each data file. */
export class Readings {
  private readonly store: UriStore<Chosen>;

  constructor(storage: Pick<Memento, 'get' | 'update'>) {
    this.store = new UriStore(storage, 'readings');
  }

  optionsFor(uri: Uri): ReadOptions | undefined {
    return this.store.get(uri.toString())?.options;
  }

  /** Whether this reading, made with the remembered options, is of other columns than the user saw. */
  haveColumnsChanged(uri: Uri, reading: Reading | undefined): boolean {
    const chosen = this.store.get(uri.toString());
    return chosen !== undefined && JSON.stringify(chosen.headers) !== JSON.stringify(headersOf(reading));
  }

  remember(uri: Uri, options: ReadOptions, reading: Reading | undefined): Promise<void> {
    return this.store.set(uri.toString(), {
      options: { ...options, ...reading?.options },
      headers: headersOf(reading),
    });
  }

  forget(uri: Uri): Promise<void> {
    return this.store.set(uri.toString(), undefined);
  }
}

function headersOf(reading: Reading | undefined): string[] {
  return reading?.columns?.map(({ header }) => header) ?? [];
}

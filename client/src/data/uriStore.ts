import type { Memento } from 'vscode';

const MOST_ENTRIES = 200;

/** A map from URIs to values, kept in VS Code's storage. Past `MOST_ENTRIES`, the oldest entries are dropped. */
export class UriStore<Value> {
  constructor(
    private readonly storage: Pick<Memento, 'get' | 'update'>,
    private readonly key: string,
  ) {}

  /** The newest first. */
  get entries(): readonly (readonly [uri: string, value: Value])[] {
    return this.storage.get(this.key, []);
  }

  get(uri: string): Value | undefined {
    return this.entries.find(([each]) => each === uri)?.[1];
  }

  /** Undefined takes the entry away. */
  async set(uri: string, value: Value | undefined): Promise<void> {
    const others = this.entries.filter(([each]) => each !== uri);
    const entries = value === undefined ? others : [[uri, value], ...others];
    await this.storage.update(this.key, entries.slice(0, MOST_ENTRIES));
  }
}

import type { Memento } from 'vscode';

const MOST_ENTRIES = 200;

/** Values by URI that outlive the window. The oldest make room for new ones. */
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

/** What many messages share. */

export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface DocumentParams {
  readonly uri: string;
}

/** The document has errors. `message` and `range` are those of the first. */
export interface HasErrors {
  readonly kind: 'errors';
  readonly count: number;
  readonly message: string;
  readonly range: Range;
}

/** The request does not apply. `message` is a whole sentence for the user. */
export interface Refused {
  readonly kind: 'refused';
  readonly message: string;
}

/** Our own failure, not the user's. `message` is for the user and `detail` for the log. */
export interface FaultResponse {
  readonly kind: 'fault';
  readonly message: string;
  readonly detail: string;
}

/** Cancelled, replaced by a newer request of its kind, or its document was closed. There is nothing to show. */
export interface Cancelled {
  readonly kind: 'cancelled';
}

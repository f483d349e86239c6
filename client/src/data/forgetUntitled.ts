import type { Disposable } from 'vscode';
import { onDocumentClosed } from '../documents';
import type { Conversions } from './conversions';
import type { Readings } from './readings';

/** VS Code reuses an untitled document's name for the next new one, which must not inherit its reading. */
export function forgetUntitled(readings: Readings, conversions: Conversions): Disposable {
  return onDocumentClosed(async ({ uri, isUntitled }) => {
    if (isUntitled) await Promise.all([readings.forget(uri), conversions.detach(uri)]);
  });
}

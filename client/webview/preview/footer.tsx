import type { VNode } from 'preact';
import { worstFirst } from '../../src/data/diagnostics';
import { NoticeBox } from '../parts/notice';
import { type PreviewReader, send } from './host';
import { Remark } from './remark';

const SHOWN_NAMES = 30;

/** The sentence and the warnings that the options give, and the buttons that accept them. */
export function Footer({ reader }: { reader: PreviewReader }): VNode {
  const { failure, note, options, isWaiting } = reader;
  const preview = failure ? undefined : reader.preview;
  const isReadable = preview?.isReadable === true;
  const remarks = [
    failure && <NoticeBox kind="error">{failure}</NoticeBox>,
    note && <NoticeBox kind="warning">{note}</NoticeBox>,
    ...worstFirst(preview?.diagnostics ?? []).map(
      (diagnostic, index) =>
        preview &&
        diagnostic.severity !== 'information' && (
          // A choice that is still to be made is no mistake.
          <NoticeBox key={index} kind={diagnostic.code === 'ambiguous' ? 'warning' : diagnostic.severity}>
            <Remark diagnostic={diagnostic} preview={preview} />
          </NoticeBox>
        ),
    ),
  ].filter(Boolean);
  return (
    <footer aria-busy={isWaiting}>
      <div class="verdict">
        <p class="lead" role="status" data-testid="sentence">
          {sentenceOf(preview)}
        </p>
        {/* Not `disabled`, which would throw the keyboard's focus out of the page. */}
        <div class="buttons">
          <button class="primary" aria-disabled={!isReadable} onClick={() => send({ type: 'accept', use: 'solve' })}>
            Solve
          </button>
          <button aria-disabled={!isReadable} onClick={() => send({ type: 'accept', use: 'open' })}>
            Import
          </button>
          <button aria-disabled={Object.keys(options).length === 0} onClick={() => reader.read({})}>
            Reset
          </button>
        </div>
      </div>
      {isReadable && preview.names.count > 0 && (
        <p class="footnote names">
          Names: {preview.names.items.slice(0, SHOWN_NAMES).join(', ')}
          {preview.names.count > SHOWN_NAMES && ', …'}
        </p>
      )}
      {remarks.length > 0 && (
        <div class="remarks" role="group" aria-label="Warnings" tabIndex={0}>
          {remarks}
        </div>
      )}
    </footer>
  );
}

function sentenceOf(preview: PreviewReader['preview']): string {
  if (preview?.isReadable) return preview.reading?.summary ?? 'A .fas file, as it is.';
  const isOpen = preview?.diagnostics.some(({ severity, code }) => severity === 'error' && code === 'ambiguous');
  if (!isOpen) return 'The file cannot be read like this.';
  return preview?.table?.candidates.length ? 'Choose one of the readings that fit.' : 'Choose a shape and the roles.';
}

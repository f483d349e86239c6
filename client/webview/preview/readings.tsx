import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Candidate, ImportPreview } from '../../../server/src/protocol';
import type { PreviewReader } from './host';

/** The present reading with its first places or, where several fit the cells, all of them, the likeliest first. */
export function ReadingList({ reader, preview }: { reader: PreviewReader; preview: ImportPreview }): VNode | null {
  // The list stays as it is while the user goes through it.
  const [last, setLast] = useState<{ picked: Candidate; among: readonly Candidate[] }>();
  const choice = last?.picked.options === reader.options ? last : undefined;
  const fitting = choice?.among ?? preview.table?.candidates ?? [];
  const summary = preview.reading?.summary;
  // A candidate of a long table is tried on its first rows, and so has other counts.
  const isPresent = (candidate: Candidate): boolean => candidate.isPresent === true || candidate.summary === summary;
  const present = choice?.picked ?? fitting.find(isPresent);
  const isRead = (candidate: Candidate): boolean => candidate === present && preview.isReadable && !reader.isWaiting;
  const own = summary !== undefined && !choice && (!present || fitting.length === 1) && (
    <p>
      {summary} <Leaders names={preview.leaders} />
    </p>
  );
  if (!choice && fitting.every((candidate) => candidate === present)) return own || null;
  return (
    <>
      {own}
      <fieldset class="candidates">
        <legend>Readings that fit the cells{fitting.length > 1 && ', the likeliest first'}</legend>
        {fitting.map((candidate) => (
          <label key={candidate.summary}>
            <input
              type="radio"
              name="candidate"
              checked={candidate === present}
              onChange={() => {
                setLast({ picked: candidate, among: fitting });
                reader.read(candidate.options);
              }}
            />
            <span>
              {(isRead(candidate) && summary) || candidate.summary}{' '}
              <Leaders names={isRead(candidate) ? preview.leaders : candidate.leaders} />
            </span>
          </label>
        ))}
      </fieldset>
    </>
  );
}

function Leaders({ names }: { names: readonly string[] }): VNode | null {
  if (names.length === 0) return null;
  return (
    <span class="leaders">
      First, by a quick count: <b>{names.join(', ')}</b>
    </span>
  );
}

import type { VNode } from 'preact';
import type { ImportPreview } from '../../../server/src/protocol';
import { Controls } from './controls';
import { Footer } from './footer';
import { type PreviewReader, useReader } from './host';
import { Meanings, Suggestions, WhoIsWho } from './mappings';
import { ReadingList } from './readings';
import { Remark } from './remark';
import { RoleTable } from './roleTable';

export function Preview(): VNode {
  const reader = useReader();
  if (!reader) {
    return (
      <main>
        <p role="status">Reading the file…</p>
      </main>
    );
  }
  return (
    <>
      <main>
        <h1>How to read {reader.name}</h1>
        {reader.preview && <Choices reader={reader} preview={reader.preview} />}
      </main>
      <Footer reader={reader} />
    </>
  );
}

function Choices({ reader, preview }: { reader: PreviewReader; preview: ImportPreview }): VNode {
  const { table, lines, flags, diagnostics } = preview;
  const notes = diagnostics.filter(({ severity }) => severity === 'information');
  const shared = { options: reader.options, preview, read: reader.read };
  return (
    <>
      <ReadingList reader={reader} preview={preview} />
      <Suggestions {...shared} />
      <Controls group="table" {...shared} />
      {table?.columns.length ? <RoleTable reader={reader} table={table} /> : <FirstLines lines={lines} />}
      <Controls group="evidence" {...shared} />
      <Meanings {...shared} />
      <WhoIsWho {...shared} />
      <Controls group="graph" {...shared} />
      <Controls group="file" {...shared} />
      {notes.length > 0 && (
        <section class="footnote" aria-label="Notes">
          {notes.map((note, index) => (
            <Remark key={index} diagnostic={note} preview={preview} />
          ))}
        </section>
      )}
      {flags && (
        <p class="footnote">
          On the command line: <code data-testid="flags">{flags}</code>
        </p>
      )}
    </>
  );
}

function FirstLines({ lines }: { lines: readonly string[] }): VNode | null {
  if (lines.length === 0) return null;
  return (
    <pre class="scroller" role="region" aria-label="The first lines" tabIndex={0}>
      {lines.join('\n')}
    </pre>
  );
}

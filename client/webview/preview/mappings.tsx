/** Controls that say what a cell means and who is who, by choosing. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { withOptions } from '../../../server/src/formats/options';
import { withOption } from './changes';
import type { ControlsProps } from './controls';
import { Chips, Choice } from './fields';
import { MEANINGS } from './words';

const MOST_SUGGESTIONS = 8;

/** A button for each option that a warning advises. */
export function Suggestions({ options, preview, read }: ControlsProps): VNode | null {
  const suggestions = preview.suggestions?.slice(0, MOST_SUGGESTIONS) ?? [];
  if (suggestions.length === 0) return null;
  return (
    <div class="fields suggestions" role="group" aria-label="Suggestions">
      {suggestions.map(({ added, summary }) => (
        <button key={summary} onClick={() => read(withOptions(options, added))}>
          {summary}
        </button>
      ))}
    </div>
  );
}

/** A list of meanings for each word in the cells of marks or results. */
export function Meanings({ options, preview: { table }, read }: ControlsProps): VNode | null {
  const given = new Map(
    options.value?.map((each) => [each.slice(0, each.lastIndexOf('=')), each.slice(each.lastIndexOf('=') + 1)]),
  );
  const words = [...new Set([...(table?.words ?? []), ...given.keys()])].sort();
  if (words.length === 0) return null;
  const numbers = Array.from({ length: Math.max(10, words.length) + 1 }, (_, number) => String(number));
  const usual = table?.shape === 'matches' ? ['a', 'b', 'draw', 'none'] : [...numbers, 'last', 'none'];
  const meanings = [...new Set([...usual, ...(table?.shape ? [] : ['a', 'b', 'draw']), ...given.values()])];
  const choose = (word: string, meaning: string | undefined): void => {
    const all = [...new Map(given).set(word, meaning ?? '')].filter(([, each]) => each !== '');
    read(
      withOption(
        options,
        'value',
        all.map((pair) => pair.join('=')),
      ),
    );
  };
  return (
    <fieldset data-option="value">
      <legend>What the cells mean</legend>
      <div class="fields">
        {words.map((word) => (
          <Choice
            key={word}
            label={word === '' ? 'An empty cell' : `"${word}"`}
            value={given.get(word)}
            choices={[[undefined, 'Detect'], ...meanings.map((each) => [each, MEANINGS[each] ?? each] as const)]}
            onChange={(meaning) => choose(word, meaning)}
          />
        ))}
      </div>
    </fieldset>
  );
}

/** Two lists of the names, for merging one into another. */
export function WhoIsWho({ options, preview, read }: ControlsProps): VNode | null {
  const [merged, setMerged] = useState<string>();
  const { rename = [] } = options;
  const { items, count } = preview.names;
  // The names of a dependency graph are a program's, and a job is not done twice.
  const applies = count > 2 && preview.evidence !== 'graph' && preview.table?.shape !== 'jobs';
  if (!applies && rename.length === 0) return null;
  const names = items.toSorted((a, b) => a.localeCompare(b)).map((name) => [name, name] as const);
  const merge = (kept: string | undefined): void => {
    setMerged(undefined);
    if (kept !== undefined) read(withOptions(options, { rename: [`${merged}=${kept}`] }));
  };
  return (
    <fieldset class="who" data-option="rename">
      <legend>Who is who</legend>
      <div class="fields">
        <Choice
          label="Merge the name"
          value={merged}
          choices={[[undefined, 'Choose'], ...names]}
          onChange={setMerged}
        />
        {merged !== undefined && <MergeInto names={names.filter(([name]) => name !== merged)} onMerge={merge} />}
      </div>
      <Chips
        texts={rename}
        onRemove={(text) =>
          read(
            withOption(
              options,
              'rename',
              rename.filter((each) => each !== text),
            ),
          )
        }
      />
    </fieldset>
  );
}

interface MergeProps {
  readonly names: readonly (readonly [string, string])[];
  onMerge(kept: string | undefined): void;
}

/** It takes a button, as the arrow keys pass through other names on their way. */
function MergeInto({ names, onMerge }: MergeProps): VNode {
  const [kept, setKept] = useState<string>();
  return (
    <>
      <Choice label="Into" value={kept} choices={[[undefined, 'Choose'], ...names]} onChange={setKept} />
      <button aria-disabled={kept === undefined} onClick={() => onMerge(kept)}>
        Merge
      </button>
    </>
  );
}

import type { VNode } from 'preact';
import type { Listed, Rule } from '../../../server/src/protocol';
import { showNumber } from '../../../server/src/result/wording';
import type { ViewProps } from '../viewProps';
import { Name } from './cells';

const MOST_LISTED = 20;

/** `before` rules, each a link to where it is written. */
export function RuleList({ rules, result: { names }, select }: ViewProps & { rules: Listed<Rule> }): VNode {
  const listed = rules.items.slice(0, MOST_LISTED).map(({ first, second }) => [names[first], names[second]]);
  return (
    <ul class="lines">
      {listed.map(([first, second], index) => (
        <li key={index}>
          <button class="link" onClick={() => select({ kind: 'rule', first, second }, 'show')}>
            <Name name={first} /> before <Name name={second} />
          </button>
        </li>
      ))}
      {rules.count > listed.length && <li>and {showNumber(rules.count - listed.length)} more</li>}
    </ul>
  );
}

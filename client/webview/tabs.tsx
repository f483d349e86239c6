import type { FunctionComponent, VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { placesIn } from '../../server/src/problem/problem';
import { ViewMemory } from './memory';
import { TabList } from './parts/tabList';
import { groupsFor, openingView, viewLabel, type ViewName } from './viewChoice';
import { type TabsProps, verticesOfItem, type ViewProps } from './viewProps';
import { BallotsView } from './views/ballots';
import { BrokenArcsView } from './views/brokenArcs';
import { DiagramView } from './views/diagram';
import { ScheduleView } from './views/gantt';
import { MatrixView } from './views/heatMap';
import { MethodView } from './views/method';
import { OpinionsView } from './views/opinions';
import { OwnOrderView } from './views/ownOrder';
import { ProgressView } from './views/progress';
import { RankingView } from './views/ranking';
import { TanglesView } from './views/tangles/tangles';
import { WhyView } from './views/why';

const VIEWS: Record<ViewName, FunctionComponent<ViewProps>> = {
  Schedule: ScheduleView,
  Ranking: RankingView,
  Why: WhyView,
  'Your order': OwnOrderView,
  'Second opinions': OpinionsView,
  Tangles: TanglesView,
  Diagram: DiagramView,
  'Broken arcs': BrokenArcsView,
  Matrix: MatrixView,
  Ballots: BallotsView,
  Progress: ProgressView,
  Method: MethodView,
};

let resultsShown = 0;

export function Tabs(shown: TabsProps): VNode {
  const { result, choices, choose, select, selection } = shown;
  const { places, vertexNamed, memory, key } = useMemo(
    () => ({
      places: placesIn(result.order),
      vertexNamed: new Map(result.names.map((name, vertex) => [name, vertex])),
      memory: new ViewMemory(),
      // A view starts afresh with each result, because its state uses the old result's vertex numbers.
      key: ++resultsShown,
    }),
    [result],
  );
  const selected = useMemo(() => verticesOfItem(selection, vertexNamed), [selection, vertexNamed]);
  const groups = groupsFor(result);
  const opening = openingView(result);
  const current = groups.flatMap(({ views }) => views).find((name) => name === choices.view) ?? opening;
  const View = VIEWS[current];
  const group = groups.findIndex(({ views }) => views.includes(current));
  const { name, views } = groups[group];
  const lastInGroup = useRef(new Map<string, ViewName>()).current.set(name, current);

  const openGroup = (index: number): void => {
    const { name, views } = groups[index];
    const view = [lastInGroup.get(name), opening].find((wanted) => wanted && views.includes(wanted));
    choose({ view: view ?? views[0] });
  };

  return (
    <>
      <nav>
        <TabList
          id="questions"
          label="Questions about the result"
          tabs={groups.map(({ name, question }) => ({ label: name, hint: question }))}
          current={group}
          onPick={openGroup}
        />
        {views.length > 1 && (
          <TabList
            id="views"
            label={`Views of ${name}`}
            tabs={views.map((view) => ({ label: viewLabel(view, shown.allArcs) }))}
            current={views.indexOf(current)}
            onPick={(index) => choose({ view: views[index] })}
          />
        )}
      </nav>
      <section
        class="view"
        id="view"
        role="tabpanel"
        aria-labelledby={views.length > 1 ? `views-${views.indexOf(current)}` : `questions-${group}`}
      >
        <View
          key={key}
          {...shown}
          places={places}
          vertexNamed={vertexNamed}
          memory={memory}
          selected={selected}
          selectVertex={(vertex, how) => select({ kind: 'vertex', name: result.names[vertex] }, how)}
        />
      </section>
    </>
  );
}

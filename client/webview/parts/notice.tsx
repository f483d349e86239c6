import type { ComponentChildren, VNode } from 'preact';
import type { Answer } from '../../../server/src/protocol';
import { Icon } from './icon';

export function NoticeBox(props: { kind: 'warning' | 'error'; testId?: string; children: ComponentChildren }): VNode {
  return (
    <div class={`notice ${props.kind}`} role={props.kind === 'error' ? 'alert' : 'status'} data-testid={props.testId}>
      <Icon name={props.kind} />
      <div>{props.children}</div>
    </div>
  );
}

/** Says that something is being worked out. */
export function Busy({ children }: { children: ComponentChildren }): VNode {
  return (
    <p class="quiet" role="status">
      <Icon name="busy" /> {children}
    </p>
  );
}

/** Says why a question got no answer; nothing when it got one, or is still open. */
export function Unanswered({ answer }: { answer: Answer<unknown> | null | undefined }): VNode | null {
  if (!answer || answer.kind === 'answer') return null;
  if ('message' in answer) return <NoticeBox kind="error">{answer.message}</NoticeBox>;
  const why = answer.kind === 'stale' ? 'The file has changed since it was solved.' : 'This was interrupted.';
  return <NoticeBox kind="warning">{why} Solve again to see it.</NoticeBox>;
}

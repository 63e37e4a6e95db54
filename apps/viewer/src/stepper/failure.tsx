import type { Cause } from '@mm/grader';
import { Diff } from '../ui/diff.tsx';
import { Card, Notice } from '../ui/parts.tsx';

interface Props {
  failure: Cause;
  differsAt: number;
  index: number;
  onGo(index: number): void;
}

export function Failure({ failure: { heading, difference }, differsAt, index, onGo }: Props) {
  const place =
    index === differsAt ? (
      'This is the first step that differs'
    ) : (
      <button type="button" class="link" onClick={() => onGo(differsAt)}>
        Go to step {differsAt + 1}, the first that differs
      </button>
    );
  return (
    <Card title="Expected and actual" note={place}>
      <Notice tone="bad" title="What is wrong:">
        {heading}
      </Notice>
      {difference && <Diff difference={difference} />}
      <p class="note">Memory is drawn as a right program leaves it.</p>
    </Card>
  );
}

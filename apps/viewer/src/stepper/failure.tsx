import type { Explanation } from '@mm/grader';
import { Diff } from '../ui/diff.tsx';
import { Card, Notice } from '../ui/parts.tsx';
import { sentence } from '../ui/words.ts';

interface Props {
  failure: Explanation;
  differsAt: number;
  index: number;
  onGo(index: number): void;
}

export function Failure({ failure: { summary, fault, reason, difference }, differsAt, index, onGo }: Props) {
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
      {(summary ?? reason) && (
        <Notice tone="bad" title={summary ? 'What is wrong:' : 'How the program ended:'}>
          {summary ?? fault?.text ?? sentence(reason ?? '')}
        </Notice>
      )}
      {difference && <Diff difference={difference} />}
      <p class="note">Memory is drawn as a right program leaves it.</p>
    </Card>
  );
}

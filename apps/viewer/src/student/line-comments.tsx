import type { LineComment } from '@mm/grader';
import { Badge, Card } from '../ui/parts.tsx';

interface Props {
  title: string;
  comments?: readonly LineComment[];
  onRemove?: (index: number) => void;
}

/** Each comment stands under its line, in the code as it was then. */
export function LineComments({ title, comments = [], onRemove }: Props) {
  if (comments.length === 0) return null;
  return (
    <Card title={title}>
      {comments.map(({ file, line, text, source, outdated }, index) => (
        <figure key={`${file} ${line} ${text}`} class="listing source commented">
          <figcaption>
            <bdi>{file}</bdi>, line {line}{' '}
            {outdated && <Badge tone="waiting">Outdated: the work has changed since</Badge>}{' '}
            {onRemove && (
              <button type="button" class="link" onClick={() => onRemove(index)}>
                Remove
              </button>
            )}
          </figcaption>
          <pre>
            {source.map((each) => (
              <span key={each.line} class={each.line === line ? 'line marked' : 'line'}>
                <span class="number">{each.line}</span>
                {`${each.text}\n`}
                {each.line === line && <span class="line-comment">{text}</span>}
              </span>
            ))}
          </pre>
        </figure>
      ))}
    </Card>
  );
}

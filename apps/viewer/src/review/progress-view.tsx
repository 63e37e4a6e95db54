import type { ItemMean, ListedStudent, ReviewedClass } from '@mm/grader/review-api';
import { Badge, Card, Meter } from '../ui/parts.tsx';
import { count, number } from '../ui/words.ts';
import { useAnswer } from './server.ts';

/** A mean stands out when it is this share of the item's points from every other marker's, and each rests on so many marks. */
const NOTABLE = { share: 0.15, marks: 3 };

/** How far each marker is, how they mark, and how often each deduction is used. */
export function ProgressView({ whole, version }: { whole: ReviewedClass; version: number }) {
  const { value: means = [] } = useAnswer<ItemMean[]>('means', version);
  const { markers, items, students, deductions } = whole;
  const row = (name: string, share: readonly ListedStudent[], isOwn: (mean: ItemMean) => boolean) => {
    const marked = share.filter(({ isMarked }) => isMarked).length;
    return (
      <tr key={name}>
        <th scope="row">
          <bdi>{name}</bdi>
        </th>
        <td>
          {share.length > 0 && `${marked} of ${share.length}`}
          {share.length > 0 && <Meter share={marked / share.length} />}
        </td>
        {items.map(({ name: item, points }) => {
          const all = means.filter((mean) => mean.item === item);
          return (
            <MeanCell
              key={item}
              points={points}
              own={pooled(all.filter(isOwn))}
              others={all.filter((mean) => !isOwn(mean))}
            />
          );
        })}
      </tr>
    );
  };
  return (
    <main class="progress stack">
      <Card
        title="Markers"
        note="A mark counts for whoever gave it. Shares differ, so a gap is a reason to look, and no proof"
      >
        <table>
          <thead>
            <tr>
              <th>Marker</th>
              <th>Marked in their share</th>
              {items.map(({ name, points }) => (
                <th key={name}>
                  Mean for {name} <span class="note">/ {number(points)}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...new Set([...markers, ...means.map(({ marker }) => marker)])].map((name) =>
              row(
                name,
                students.filter(({ marker }) => marker === name),
                ({ marker }) => marker === name,
              ),
            )}
          </tbody>
          <tfoot>{row('The whole class', students, () => true)}</tfoot>
        </table>
      </Card>
      {deductions.length > 0 && (
        <Card title="Deductions">
          <table>
            <tbody>
              {deductions.map(({ item, name, points, description, students }) => (
                <tr key={`${item} ${name}`}>
                  <th scope="row">
                    {number(points)} {item}
                  </th>
                  <td>{description}</td>
                  <td>{count(students, 'student')}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Card>
      )}
    </main>
  );
}

type Pooled = Pick<ItemMean, 'mean' | 'count'>;

function pooled(means: readonly ItemMean[]): Pooled {
  const marks = means.reduce((total, each) => total + each.count, 0);
  return { count: marks, mean: means.reduce((total, each) => total + each.mean * each.count, 0) / marks };
}

/** `own` is one marker's mean, or everyone's. It is compared with the nearest other, so one harsh marker flags nobody else. */
function MeanCell({ own, others, points }: { own: Pooled; others: readonly Pooled[]; points: number }) {
  if (own.count === 0) return <td class="note">none yet</td>;
  const gaps = others.filter((other) => other.count >= NOTABLE.marks).map(({ mean }) => own.mean - mean);
  const [gap = 0] = gaps.toSorted((a, b) => Math.abs(a) - Math.abs(b));
  const isExtreme = gaps.every((each) => each * gap > 0);
  const isNotable = own.count >= NOTABLE.marks && isExtreme && Math.abs(gap) > NOTABLE.share * points;
  return (
    <td>
      <strong>{number(own.mean)}</strong> <span class="note">from {count(own.count, 'mark')}</span>{' '}
      {isNotable && (
        <Badge tone="waiting">
          {number(Math.abs(gap))} {gap < 0 ? 'below' : 'above'} the others
        </Badge>
      )}
    </td>
  );
}

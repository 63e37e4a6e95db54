import type { ReviewedWork } from '@mm/grader/review-api';
import { useEffect, useState } from 'preact/hooks';
import { sentence } from '../ui/words.ts';
import type { Mask } from './names.ts';
import { download, messageOf } from './server.ts';

interface Props {
  document: ReviewedWork['documents'][number];
  address: string;
  mask: Mask;
  isHidden: boolean;
}

/**
 * A PDF, an image or a write-up. None can run a script in this page: an image, even an SVG, is only ever the data of an
 * `img`, and a PDF goes to the browser's own viewer, at a blob address that does not hold the server's secret.
 */
export function DocumentView({ document: { type, isKept }, address, mask, isHidden }: Props) {
  const [content, setContent] = useState<string>();
  const [error, setError] = useState('');
  // Names cannot be blanked out of a picture.
  const [isWanted, setWanted] = useState(!isHidden || type === 'text/plain');
  useEffect(() => {
    if (!isKept || !isWanted) return;
    const loading = download(address).then((bytes) => contentOf(new Blob([bytes], { type })));
    loading.then(setContent, (failure) => setError(sentence(messageOf(failure))));
    return () =>
      void loading.then(
        (url) => type === 'application/pdf' && URL.revokeObjectURL(url),
        () => {},
      );
  }, [address, isWanted]);

  if (!isKept) return <p class="empty">This file is too large to show. Open it from the download.</p>;
  if (!isWanted)
    return (
      <p class="empty">
        This file may show the student's name.{' '}
        <button type="button" class="link" onClick={() => setWanted(true)}>
          Show it
        </button>
      </p>
    );
  if (content === undefined) return <p class="empty">{error || 'Loading…'}</p>;
  if (type === 'text/plain') return <pre class="document">{mask(content)}</pre>;
  if (type === 'application/pdf')
    return <iframe class="document" title="The PDF that was handed in" src={`${content}#navpanes=0`} />;
  return <img class="document" alt="What was handed in" src={content} />;
}

/** Text as it is, and anything else as a URL. */
async function contentOf(blob: Blob): Promise<string> {
  if (blob.type === 'text/plain') return blob.text();
  if (blob.type === 'application/pdf') return URL.createObjectURL(blob);
  // Opened in a tab of its own, a blob would have this page's origin. A data URL has none.
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(`${reader.result}`);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

import { useEffect, useState } from 'preact/hooks';

/** The server's own refusal, as against a server that cannot be reached. */
export class Refusal extends Error {
  constructor(
    message: string,
    /** Set when a change from elsewhere came first: what is stored now. */
    readonly now?: string,
  ) {
    super(message);
  }
}

/** The path is taken from the page's own address, which holds the secret. */
export async function request<T>(path: string, body?: unknown): Promise<T> {
  const post = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  };
  return (await answerTo(path, body === undefined ? {} : post)).json();
}

export const download = async (path: string): Promise<Blob> => (await answerTo(path)).blob();

async function answerTo(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(path, init).catch(() => undefined);
  // A status above 500 comes from a proxy that cannot reach the server.
  if (!response || response.status === 403 || response.status > 500)
    throw new Error('mm review has stopped. Start it again, and open the new address');
  if (response.ok) return response;
  const answer = await response.json();
  throw new Refusal(answer.error, answer.now);
}

export const withIds = (path: string, ...ids: string[]): string =>
  `${path}?${new URLSearchParams(ids.map((id) => ['id', id]))}`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** What the server gives for a path. It is asked again when the path or the `version` changes. */
export function useAnswer<T>(path: string | undefined, version = 0): { value?: T; error?: string } {
  const [answer, setAnswer] = useState<{ path: string; value?: T; error?: string }>();
  useEffect(() => {
    if (path === undefined) return;
    let isWanted = true;
    request<T>(path).then(
      (value) => isWanted && setAnswer({ path, value }),
      // What is on the screen stays, with whatever is being typed into it.
      (error) =>
        isWanted &&
        setAnswer((last) => ({
          path,
          value: last?.path === path ? last.value : undefined,
          error: messageOf(error),
        })),
    );
    return () => {
      isWanted = false;
    };
  }, [path, version]);
  return answer && answer.path === path ? answer : {};
}

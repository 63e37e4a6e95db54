import { randomBytes, timingSafeEqual } from 'node:crypto';
import { userInfo } from 'node:os';
import { InputError } from '../../model/errors.ts';

export const LOOPBACK = '127.0.0.1';
const MAX_MARKERS = 100;

/** Who may use the server. Each marker has a secret, which is the last part of their address. */
export class Access {
  readonly markers: readonly string[];
  readonly #secrets: ReadonlyMap<string, string>;
  readonly #outside?: URL;

  constructor(markers: readonly string[] | undefined, publicUrl: string | undefined) {
    this.markers = markers ? checkMarkers(markers) : [];
    this.#outside = publicUrl === undefined ? undefined : checkPublicUrl(publicUrl);
    const names = markers ? this.markers : [loginName()];
    this.#secrets = new Map(names.map((name) => [name, randomBytes(24).toString('base64url')]));
  }

  addresses(port: number): { name: string; url: string }[] {
    const base = this.#outside?.href ?? `http://${LOOPBACK}:${port}/`;
    return [...this.#secrets].map(([name, secret]) => ({ name, url: `${base}${secret}/` }));
  }

  /** A proxy may pass on the path of the outside address, or strip it. This gives the path without it. */
  pathOf(url: string): string {
    const { pathname } = new URL(url);
    const prefix = this.#outside?.pathname ?? '/';
    return pathname.startsWith(prefix) ? pathname.slice(prefix.length - 1) : pathname;
  }

  /** Another site's page can reach loopback too, and can point a name of its own there. So Host and Origin must be ours. */
  markerOf(
    path: string,
    port: number,
    { host = '', origin }: { host?: string; origin?: string },
  ): string | undefined {
    const isLocal = [`${LOOPBACK}:${port}`, `localhost:${port}`].includes(host);
    const origins = [isLocal && `http://${host}`, this.#outside?.origin];
    const isOutside =
      this.#outside && [this.#outside.host, this.#outside.hostname].includes(host.replace(/:443$/, ''));
    if (!(isLocal || isOutside) || (origin !== undefined && !origins.includes(origin))) return undefined;
    const given = Buffer.from(path.split('/')[1] ?? '');
    const matches = (secret: string) =>
      given.length === secret.length && timingSafeEqual(given, Buffer.from(secret));
    return [...this.#secrets].find(([, secret]) => matches(secret))?.[0];
  }
}

function checkMarkers(given: readonly string[]): string[] {
  const names = given.map((name) => name.trim());
  if (
    names.length === 0 ||
    names.length > MAX_MARKERS ||
    names.some((name) => !/^[^\p{Cc},]{1,60}$/u.test(name))
  )
    throw new InputError(
      `--markers needs from 1 to ${MAX_MARKERS} names of at most 60 characters, with commas between them`,
    );
  const twice = names.find(
    (name, index) => names.findIndex((each) => each.toLowerCase() === name.toLowerCase()) < index,
  );
  if (twice) throw new InputError(`--markers names ${twice} twice`);
  return names;
}

/** The address holds the secret, so it must not cross a network in the clear. */
function checkPublicUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'https:' || url.href !== url.origin + url.pathname)
    throw new InputError(
      `--public-url is "${text}", but must be an address such as https://marking.example.edu/week3/`,
    );
  return new URL(url.href.replace(/\/?$/, '/'));
}

/** A container's user may have no entry in the password file. */
function loginName(): string {
  try {
    return userInfo().username;
  } catch {
    return 'the instructor';
  }
}

// Splits a URL into the pieces of text that may be IDs.
import { toAlphabet, URL_SAFE } from '@ids/core/format';
import { decodeBaseN } from './base-n.js';
import type { ReadableLayoutName } from './readers/snowflake.js';

export interface UrlParts {
  /** The Snowflake layout of the service at the URL's host, if the service is known. */
  layout?: ReadableLayoutName;
  /** The ID, if the path is a known service's link to a post. */
  postId?: string;
  /** Whether the text has a host, and is not just an absolute path. */
  hasHost: boolean;
  lastSegment: string;
  /** The other path segments from last to first, then the pieces of the query and the fragment. */
  others: string[];
}

const URL_PATTERN =
  /^(?:[a-z]+:\/\/([^/?#\s]+)|((?:(?:[a-z0-9-]+\.)+[a-z]{2,}|localhost|\d{1,3}(?:\.\d{1,3}){3}(?!\/\d\d?$))(?::\d+)?)(?=[/?#])|(?=\/\S*$))(\/[^?#\s]*)?(\S*)/i;

/** A link as email, Slack or Markdown writes it: `<URL>`, `<URL|label>`, `(URL)` or `[label](URL)`. */
const LINK = /^(?:<([a-z]+:\/\/[^\s|>]+)(?:\|[^>]*)?>|(?:\[[^\]]*\])?\(([a-z]+:\/\/\S+)\))\.?$/i;

/** Decodes the percent escapes of printable ASCII. Unlike `decodeURIComponent`, it never throws. */
function decodeAscii(text: string): string {
  return text.replace(/%([2-7][0-9a-f])/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

function identifyService(
  host: string,
  path: string,
  lastSegment: string,
): Pick<UrlParts, 'layout' | 'postId'> {
  const isAt = (...domains: string[]): boolean =>
    domains.some((domain) => host.endsWith(`.${domain}`));
  if (isAt('twitter.com', 'x.com'))
    return { layout: 'twitter', postId: /\/status(?:es)?\/(\d+)/.exec(path)?.[1] };
  if (isAt('discord.com', 'discordapp.com')) return { layout: 'discord' };
  if (isAt('tiktok.com'))
    return { layout: 'tiktok', postId: /\/(?:video|photo|v)\/(\d+)/.exec(path)?.[1] };
  if (isAt('linkedin.com')) return { layout: 'linkedin', postId: /\d{19}/.exec(lastSegment)?.[0] };
  if (isAt('instagram.com')) {
    // A post's short code is its ID in base 64.
    const code = /^\/(?:p|reel|tv)\/([\w-]{9,11})(?:\/|$)/.exec(path)?.[1];
    return {
      layout: 'instagram',
      postId: code && `${decodeBaseN(code, toAlphabet(URL_SAFE), code.length)}`,
    };
  }
  // Mastodon runs on any host, so it is also recognised by its paths.
  return /^\/(?:@[^/]+|users\/[^/]+\/statuses)\/\d+\/?$/.test(path) || host.includes('.mastodon.')
    ? { layout: 'mastodon' }
    : {};
}

/** Parses a URL, with or without its scheme, or an absolute path. Returns `undefined` for other text. */
export function parseUrl(text: string): UrlParts | undefined {
  const match = /[/?#]/.test(text) && URL_PATTERN.exec(text.replace(LINK, '$1$2'));
  // Padded base 64 may start with a slash too.
  if (!match || /^\/[A-Za-z\d+/]+==?$/.test(text)) return undefined;
  const [, authority = '', bareHost = authority, path = '', queryAndFragment] = match;
  const host = `.${bareHost.toLowerCase().replace(/^.*@|:\d+$/g, '')}`;
  const [lastSegment = '', ...others] = [
    ...(path.match(/[^/]+/g)?.reverse() ?? ['']),
    ...(queryAndFragment.match(/[^?#&=/]+/g) ?? []),
  ].map(decodeAscii);
  return {
    ...identifyService(host, path, lastSegment),
    hasHost: bareHost !== '',
    lastSegment,
    others,
  };
}

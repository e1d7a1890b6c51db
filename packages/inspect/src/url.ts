// Splits a URL or a path into its fields.
import { toAlphabet, URL_SAFE } from '@ids/core/format';
import { decodeBaseN } from './base-n.js';
import type { ReadableLayoutName } from './layouts.js';

export interface UrlParts {
  /** The Snowflake layout of the service at the URL's host, if the service is known. */
  layout?: ReadableLayoutName;
  /** An Instagram post's short code, and the Snowflake that it encodes. */
  post?: { code: string; id: string };
  host: string;
  /** The result of `fieldsOf` for all that follows the host. */
  fields: string[];
}

/** The groups are a host after a scheme, a host with no scheme, and the rest. */
const URL_PATTERN =
  /^(?:[a-z][a-z\d+.-]*:\/\/([^/?#\s]*)(?![^/?#])|((?:(?:[a-z0-9-]+\.)+[a-z]{2,}|localhost|\d{1,3}(?:\.\d{1,3}){3}(?!\/\d\d?$))(?::\d+)?)(?=[/?#])|(?=(?:[a-z][a-z\d_-]*|\.{0,2}|#!?)\/|\?))(\S*)$/i;
/** A URL inside another, without escapes. What follows a `&` may belong to the outer one. */
const NESTED_URL = /[/?#&=]([a-z][a-z\d+.-]*:\/\/[^&]+)/gi;
const PADDED_BASE64 = /^(?:[A-Za-z\d+/]{4})*[A-Za-z\d+/]{2}[A-Za-z\d+/=]=$/;
/** A `=` separates a name from its value, unless it is the padding of base 64. */
const FIELD_SEPARATOR = /[/?#&]|=(?!=?(?:[/?#&]|$))/;

/** A link as email, Slack or Markdown writes it: `<URL>`, `<URL|label>`, `(URL)` or `[label](URL)`. */
const LINK = /^(?:<([\w+.-]+:\/\/[^\s|>]+)(?:\|[^>]*)?>|(?:\[[^\]]*\])?\(([\w+.-]+:\/\/\S+)\))\.?$/;

/**
 * Decodes the percent escapes of ASCII, and replaces the others with spaces. Unlike
 * `decodeURIComponent`, it never throws.
 */
export function decodeAscii(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex) =>
    /^[2-7]/.test(hex) ? String.fromCharCode(Number.parseInt(hex, 16)) : ' ',
  );
}

/**
 * Returns a path's segments from last to first, then the names and values of its query and fragment,
 * and then each URL inside it.
 */
export function fieldsOf(whole: string): string[] {
  const nested: string[] = [];
  const text = whole.replace(NESTED_URL, (match, url) => {
    nested.push(url);
    return match[0];
  });
  const [path] = text.split(/[?#]/, 1);
  const [segments, others] = [path, text.slice(path.length)].map((part) =>
    part.split(FIELD_SEPARATOR),
  );
  return [...segments.reverse(), ...others, ...nested].filter(Boolean);
}

const LAYOUTS_BY_DOMAIN: [domain: string, layout: ReadableLayoutName][] = [
  ['twitter.com', 'twitter'],
  ['x.com', 'twitter'],
  ['discord.com', 'discord'],
  ['discordapp.com', 'discord'],
  ['tiktok.com', 'tiktok'],
  ['linkedin.com', 'linkedin'],
  ['instagram.com', 'instagram'],
];

function layoutAt(host: string, rest: string): ReadableLayoutName | undefined {
  const known = LAYOUTS_BY_DOMAIN.find(([domain]) => `.${host}`.endsWith(`.${domain}`));
  if (known) return known[1];
  // Mastodon runs on any host, so it is also recognised by its paths.
  const isMastodon =
    /^\/(?:@[^/]+|users\/[^/]+\/statuses)\/\d+\/?(?:[?#]|$)/.test(rest) ||
    /(?:^|\.)mastodon\./.test(host);
  return isMastodon ? 'mastodon' : undefined;
}

/** Decodes a URL that is escaped as a whole. Its spaces stay escaped, so that it is still one URL. */
function unescapeUrl(text: string): string {
  return /[/?#]/.test(text)
    ? text
    : text.replace(/(?:%[\da-f]{2})+/gi, (run) => decodeAscii(run).replaceAll(' ', '%20'));
}

/** Parses a URL, with or without its scheme, or a path. Either may be escaped. Returns `undefined` for other text. */
export function parseUrl(given: string): UrlParts | undefined {
  if (!/[/?#%]/.test(given)) return undefined;
  const text = unescapeUrl(given);
  const match = URL_PATTERN.exec(text.replace(LINK, '$1$2'));
  if (!match || PADDED_BASE64.test(text)) return undefined;
  const [, authority = '', bareHost = authority, rest] = match;
  const host = bareHost.toLowerCase().replace(/^.*@|:\d+$/g, '');
  const layout = layoutAt(host, rest);
  const code = layout === 'instagram' && /^\/(?:p|reel|tv)\/([\w-]{9,11})(?![\w-])/.exec(rest)?.[1];
  const post = code
    ? { code, id: `${decodeBaseN(code, toAlphabet(URL_SAFE), code.length)}` }
    : undefined;
  return { layout, post, host, fields: fieldsOf(rest) };
}

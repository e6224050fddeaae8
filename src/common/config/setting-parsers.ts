import { isIP } from 'node:net';
import { DAY, HOUR, MINUTE, SECOND } from '../time/instant.js';
import { isPostgres, withHost } from './database-location.js';

/** Turns a setting's text into its value, or throws an Error that completes "--name must be …". */
export type Parser<T> = (text: string) => T;

const SWITCHES: Record<string, boolean | undefined> = { on: true, true: true, off: false, false: false };

export const integer =
  (min: number, max: number): Parser<number> =>
  (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new Error(`a whole number from ${min} to ${max}`);
  };

export const oneOf =
  <T extends string>(...values: T[]): Parser<T> =>
  (text) => {
    const value = values.find((candidate) => candidate === text.toLowerCase());
    if (value === undefined) throw new Error(`one of ${values.join(', ')}`);
    return value;
  };

export const onOff: Parser<boolean> = (text) => {
  const value = SWITCHES[text.toLowerCase()];
  if (typeof value !== 'boolean') throw new Error('on or off');
  return value;
};

export const secret: Parser<string> = (text) => {
  if (text.length < 32) throw new Error('at least 32 characters long');
  return text;
};

export const host: Parser<string> = (text) => {
  const bare = text.replace(/^\[(.*)\]$/, '$1');
  if (isIP(bare) || /^[a-z\d]([\w.-]*[a-z\d])?$/i.test(bare)) return bare;
  throw new Error('an IP address or a host name, without a port');
};

export const database: Parser<string> = (text) => {
  if (isPostgres(text) ? URL.canParse(withHost(text)) : text !== '' && !/^[a-z][a-z\d+]+:\/\//i.test(text))
    return text;
  throw new Error('a file path, :memory:, or a postgres:// URL with its password percent-encoded');
};

export const path: Parser<string> = (text) => {
  if (text === '') throw new Error('a path');
  return text;
};

/** In milliseconds. */
export const duration: Parser<number> = (text) => {
  const [, count, unit = ''] = /^([1-9]\d{0,3}) ?([smhd])$/i.exec(text) ?? [];
  const length = { s: SECOND, m: MINUTE, h: HOUR, d: DAY }[unit.toLowerCase()];
  if (!length) throw new Error('a number and s, m, h or d, such as 6h');
  return Number(count) * length;
};

export const publicUrl: Parser<string> = (text) => {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username) {
    throw new Error('an http or https URL with no query, such as https://todo.example.com');
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
};

export const origins: Parser<string[]> = (text) =>
  splitList(text).map((entry) => {
    const origin = entry.toLowerCase().replace(/([^/])\/$/, '$1');
    if (origin === 'null')
      throw new Error(
        "real origins: null would admit any site's sandboxed frame. Serve the page from localhost",
      );
    if (
      !/^(\*|[a-z][a-z\d+.-]*:\/\/([\w.-]+|\[[\da-f:]+\])(:(\d+|\*))?|(?!https?:)[a-z][a-z\d+.-]*:\/\/)$/.test(
        origin,
      )
    ) {
      throw new Error('* or a list of origins, such as https://app.example.com,http://localhost:*,app://');
    }
    // Browsers leave a default port out of the Origin header.
    return origin.replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2');
  });

/** How many proxies stand in front, or their addresses. `false` trusts none. */
export const proxies: Parser<number | string[] | false> = (text) => {
  const on = SWITCHES[text.toLowerCase()];
  if (typeof on === 'boolean') return on && 1;
  if (/^\d$/.test(text)) return Number(text) || false;
  const ranges = splitList(text);
  if (ranges.length > 0 && ranges.every(isAddressRange)) return ranges;
  throw new Error('on, off, the number of proxies, or a list of their addresses or CIDR ranges');
};

export const nonEmpty: Parser<string> = (text) => {
  if (text === '') throw new Error('some text');
  return text;
};

/** The URL is not normalised, because it must match the provider's own spelling exactly. */
export const issuer: Parser<string> = (text) => {
  if (/^https?:\/\/[^?#]+$/.test(text) && URL.canParse(text)) return text;
  throw new Error("the provider's URL, such as https://id.example.com/realms/team");
};

export const hostsAndRanges: Parser<string[]> = (text) => {
  const entries = text.toLowerCase() === 'none' ? [] : splitList(text.toLowerCase());
  if (entries.every((entry) => isAddressRange(entry) || /^[a-z]([\w.-]*[a-z\d])?$/.test(entry)))
    return entries;
  throw new Error('none, or a list of host names, addresses or CIDR ranges, without ports');
};

export const smtpUrl: Parser<string> = (text) => {
  if (/^smtps?:\/\/./.test(text) && URL.canParse(text)) return text;
  throw new Error('a URL such as smtps://user:password@mail.example.com, with its password percent-encoded');
};

export const sender: Parser<string> = (text) => {
  if (/^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/.test(text)) return text;
  throw new Error('an e-mail address, alone or as in "Tickbox <todo@example.com>"');
};

function isAddressRange(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}

function splitList(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

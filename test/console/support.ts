import { expect } from 'vitest';
import { levy } from '../support/client.ts';

/** A browser without the browser: it keeps cookies, follows no redirect, and sends forms with their token. */
export function visitor(url = levy.url) {
  const cookies = new Map();
  async function send(path, { headers, ...request } = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(url + (path.startsWith('/console') ? '' : '/console') + path, {
      redirect: 'manual',
      ...request,
      headers: { cookie, ...headers },
    });
    for (const each of response.headers.getSetCookie()) cookies.set(...each.split(';')[0].split('='));
    return {
      status: response.status,
      headers: response.headers,
      location: response.headers.get('location'),
      html: await response.text(),
    };
  }
  const post = (path, fields, headers) => send(path, { method: 'POST', body: new URLSearchParams(fields), headers });
  const token = async () => /name="_token" value="([^"]+)"/.exec((await send('/no-such-page')).html)[1];
  return {
    cookies,
    get: send,
    post,
    token,
    submit: async (path, fields = {}, headers = {}) => post(path, { _token: await token(), ...fields }, headers),
  };
}

export async function signedIn(key) {
  const person = visitor();
  expect((await person.post('/sign-in', { key })).status).toBe(303);
  return person;
}

const decode = (text) =>
  text
    .replaceAll('&quot;', '"')
    .replaceAll('&#39;', "'")
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');
const attribute = (tag, name) => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1];

/** What a browser would send for the page's editor, untouched. */
export function editorOf(html) {
  const form = /<form id="editor".*?<\/form>/s.exec(html)[0];
  return [...form.matchAll(/<input[^>]*>|<select.*?<\/select>/gs)].flatMap(([tag]) => {
    if (attribute(tag, 'type') === 'checkbox' && !tag.includes(' checked')) return [];
    const chosen = tag.startsWith('<select')
      ? (/<option[^>]* selected[^>]*>/.exec(tag) ?? /<option[^>]*>/.exec(tag))?.[0]
      : tag;
    return [[attribute(tag, 'name'), decode(attribute(chosen ?? '', 'value') ?? '')]];
  });
}

export function linksIn(html) {
  return [...html.matchAll(/<a [^>]*href="(\/console[^"]*)"/g)].map(([, address]) => decode(address));
}

export const textOf = (html) => decode(html.replace(/<[^>]+>/g, ' ')).replace(/\s+/g, ' ');

import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { expect, test } from 'vitest';
import { startApi, type TestApi } from '../testing/api.ts';
import { snapshot, writeFiles } from '../testing/files.ts';
import { keep, TABLE } from '../testing/jobs.ts';
import { newApp } from './app.ts';

const WITHOUT_TOKEN = ['/downloads/:ticket', '/', '/icon.svg', '/assets/:name'];

/** `fetch` would tidy the path and refuse to set Host. */
function statusOf({ origin }: TestApi, method: string, route: string, headers: Record<string, string>) {
  return new Promise((resolve, reject) => {
    http
      .request(origin, { method, path: route, headers }, (answer) => resolve(answer.resume().statusCode))
      .on('error', reject)
      .end();
  });
}

test('every route refuses a foreign Host and a foreign Origin, and all but the page and tickets a missing token', async () => {
  const routes: { method: string; url: string }[] = [];
  const app = newApp().addHook('onRoute', ({ method, url }) => void routes.push({ method: String(method), url }));
  const api = await startApi({ app });
  const { host, port } = new URL(api.origin);
  const authorization = `Bearer ${api.token}`;
  const foreign = [
    ...['other.test', `localhost:${port}`, `127.0.0.1.other.test:${port}`, '127.0.0.1'].map((host) => ({ host })),
    ...['null', 'http://127.0.0.1:1', `https://${host}`, `${api.origin}.other.test`].map((origin) => ({ origin })),
  ];
  expect(routes.filter(({ url }) => !url.startsWith('/api/')).map(({ url }) => url)).toEqual(WITHOUT_TOKEN);
  expect(routes.length).toBeGreaterThan(30);
  for (const { method, url } of routes) {
    const status = (headers: Record<string, string>) => statusOf(api, method, url.replace(/:\w+/g, 'x'), headers);
    for (const header of foreign) expect(await status({ authorization, ...header }), url).toBe(403);
    expect([401, 403], url).not.toContain(await status({ authorization, origin: api.origin }));
    if (WITHOUT_TOKEN.includes(url)) continue;
    expect(await status({}), url).toBe(401);
    for (const wrong of ['Bearer ', `${authorization}x`, api.token])
      expect(await status({ authorization: wrong }), url).toBe(401);
  }
});

test('another spelling of an address gets no further without the token', async () => {
  const api = await startApi();
  const spellings = [
    '/%61pi/about',
    '//api/about',
    '/assets/../api/about',
    '/assets/..%2Fserver%2Fmain.js',
    '/assets/%2e%2e',
    '/%zz',
    `/api/about?token=${api.token}`,
  ];
  for (const route of spellings) expect([400, 401], route).toContain(await statusOf(api, 'GET', route, {}));
});

test('answers forbid framing, foreign scripts and caching, refusals too', async () => {
  const api = await startApi();
  for (const { headers } of [
    await fetch(api.origin),
    await fetch(`${api.origin}/api/about`),
    await api.call('GET', '/about'),
  ]) {
    const policy = headers.get('content-security-policy');
    for (const rule of ["default-src 'none'", "script-src 'self';", "connect-src 'self';", "frame-ancestors 'none'"])
      expect(policy).toContain(rule);
    expect(policy).not.toContain('unsafe');
    expect(headers.get('x-frame-options')).toBe('DENY');
    expect(headers.get('access-control-allow-origin')).toBeNull();
  }
  expect((await api.call('GET', '/about')).headers.get('cache-control')).toBe('no-store');
});

test('no path in any request leads outside the root or into the data folder', async () => {
  const api = await startApi();
  const folder = api.folder({ 'b.csv': TABLE });
  const source = { folder };
  const outside = `${api.root}-other`;
  for (const place of [outside, api.dataFolder]) writeFiles(place, { 'a.csv': 'secret,v\nsecret,1\n' });
  fs.symlinkSync(outside, path.join(folder, 'link'), 'junction');
  const ready = await api.preview(source, [keep(1)]);

  const codeOf = async (method: string, route: string, body?: unknown) =>
    (await api.call(method, route, body)).body.error?.code;
  async function jobCode(recipe: object) {
    const { body } = await api.call('POST', '/jobs', { source, recipe: { version: 1, steps: [], ...recipe } });
    const { error } = await api.settled(body.id);
    const items = error ? [] : (await api.call('GET', `/jobs/${body.id}/files?show=problems`)).body.items;
    return (error ?? items[0]?.problem)?.code;
  }

  for (const way of [outside, path.relative(folder, outside), 'link', api.dataFolder, '../data']) {
    const place = path.isAbsolute(way) ? way : `${folder}/${way}`;
    const list = { path: `${way}/a.csv` };
    const codes = {
      browse: await codeOf('GET', `/folders?path=${encodeURIComponent(place)}`),
      source: await codeOf('POST', '/jobs', { source: { folder: place }, recipe: { version: 1, steps: [] } }),
      inspect: await codeOf('POST', '/inspect', { source, ...list }),
      inspectList: await codeOf('POST', '/lists/inspect', { source, list }),
      suggestions: await codeOf('POST', '/suggestions', { source: { folder: place } }),
      examples: await codeOf('POST', '/rename-rules', {
        source: { folder: place },
        examples: [{ path: 'a.csv', name: 'b.csv' }],
      }),
      copies: await codeOf('POST', `/jobs/${ready.id}/apply`, { mode: 'copy', folder: `${place}/new` }),
      chosenFile: await jobCode({ select: { paths: [list.path] } }),
      namesList: await jobCode({ select: { nameInList: list } }),
      list: await jobCode({ steps: [{ op: 'suppress', list }] }),
      renameList: await jobCode({ steps: [{ op: 'rename', rules: [{ rule: 'map', list }] }] }),
      move: await jobCode({ steps: [{ op: 'move', to: way }] }),
      copy: await jobCode({ steps: [{ op: 'copy', to: `${way}/new` }] }),
      output: await jobCode({ steps: [{ op: 'list', output: `${way}/new.csv` }] }),
    };
    expect(codes, way).toEqual(Object.fromEntries(Object.keys(codes).map((name) => [name, 'forbidden-path'])));
    for (const part of ['download', 'diff', 'table']) {
      expect(await codeOf('GET', `/jobs/${ready.id}/${part}?path=${encodeURIComponent(list.path)}`), part).toBe(
        'not-found',
      );
    }
  }
  expect(await codeOf('GET', `/jobs/..%2Fjobs%2F${ready.id}`)).toBe('not-found');
  expect(await codeOf('DELETE', '/recipes/..%2Fsettings')).toBe('not-found');
  expect(Object.keys(snapshot(outside))).toEqual(['a.csv']);
});

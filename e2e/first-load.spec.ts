import { gzipSync } from 'node:zlib';
import { expect, test } from './support/index.ts';

test('the first load is under 250 KB of compressed script, all from the app itself', async ({ context, app }) => {
  const page = await context.newPage();
  const scripts: Promise<Buffer>[] = [];
  const origins = new Set<string>();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') scripts.push(response.body());
  });
  await page.goto(app.url, { waitUntil: 'networkidle' });
  await expect(page.getByRole('heading').first()).toBeVisible();

  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  console.log(`First load: ${scripts.length} scripts, ${Math.round(bytes / 1000)} KB with gzip`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(250_000);
  expect([...origins]).toEqual([new URL(app.url).origin]);
});

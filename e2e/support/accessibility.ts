import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

type Rules = 'all' | 'colours';

/** Runs in the page. */
async function violations(rules: Rules): Promise<string[]> {
  // Colours that are still fading would give a wrong contrast.
  for (const animation of document.getAnimations()) {
    if (Number.isFinite(animation.effect?.getComputedTiming().endTime)) animation.finish();
  }
  const runOnly = rules === 'all' ? undefined : ['color-contrast', 'link-in-text-block'];
  const found = await (window as unknown as { axe: typeof axe }).axe.run({ runOnly, resultTypes: ['violations'] });
  return found.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
}

/** Runs axe on what the page shows now. Dark differs from light only in its colours. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await page.evaluate(violations, 'colours' as const), 'accessibility in dark').toEqual([]);
  await page.emulateMedia({ colorScheme: 'light' });
  expect(await page.evaluate(violations, 'all' as const), 'accessibility in light').toEqual([]);
}

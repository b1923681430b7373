import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterTest } from './scratch';

const executablePath =
  process.env.AGON_CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

let browser: Browser;

/** Like `describe`. Without Chromium it skips and says why, except in CI, where it fails. */
export function describeInBrowser(name: string, tests: () => void) {
  if (!executablePath && !process.env.CI) {
    return describe.skip(`${name} (skipped: put chromium on PATH, or set AGON_CHROMIUM)`, tests);
  }
  describe(name, () => {
    beforeAll(async () => void (browser = await chromium.launch({ executablePath })));
    afterAll(() => browser.close());
    tests();
  });
}

/** A new visitor. The test fails if the page throws, breaks the security policy or asks another host. */
export async function visit(url: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ reducedMotion: 'reduce', ...options });
  const page = await context.newPage();
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
  );
  page.on(
    'request',
    (request) => new URL(request.url()).host !== new URL(url).host && faults.push(request.url()),
  );
  afterTest(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });

/** Clicks whatever is offered, and speaks when asked, until the match is over. Gives the number of moves made. */
export async function playOut(page: Page, choice = '[data-action]', beforeMove?: () => Promise<void>) {
  const [over, input] = [
    page.getByRole('link', { name: 'Replay' }),
    page.getByRole('textbox', { name: 'Your move' }),
  ];
  for (let moves = 0; ; moves++) {
    const control = page.locator(choice).first();
    await over.or(input).or(control).first().waitFor();
    if (await over.isVisible()) return moves;
    await beforeMove?.();
    const before = await page.evaluate(() =>
      document.querySelector('.stage svg')?.getAttribute('aria-label'),
    );
    if (await input.isVisible())
      await input
        .fill(`remark ${moves} of ${await page.locator('.talk li').count()}`)
        .then(() => input.press('Enter'));
    else await control.click();
    await page.waitForFunction(
      (label) => document.querySelector('.stage svg')?.getAttribute('aria-label') !== label,
      before,
    );
  }
}

export async function seriousViolations(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = (await page.evaluate('axe.run()')) as axe.AxeResults;
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(
      ({ id, nodes }) =>
        `${id} at ${page.url()}: ${nodes[0]?.html.slice(0, 150)} ${nodes[0]?.failureSummary}`,
    );
}

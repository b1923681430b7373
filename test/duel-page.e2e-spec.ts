import type { Page } from 'playwright-core';
import { button, describeInBrowser, seriousViolations, visit } from './support/browser';
import { launchServer } from './support/command';
import { localModel } from './support/mock-model';
import { ADMIN_TOKEN } from './support/players';
import { scratchFolder } from './support/scratch';

const AS_TEXT = [
  '<img src="/missing" onerror="document.title=1"><script>document.title=1</script>',
  'It costs $5 and $6.',
  String.raw`$\href{javascript:document.title=1}{x}$`,
  String.raw`$\includegraphics{/missing}$`,
  String.raw`$\style{position:fixed}{x}$`,
  String.raw`$\def\a#1{\a{#1#1}}\a x$`,
  String.raw`$\begin{equation}x\label{format}\end{equation}$`,
  String.raw`$\pmb{x}$`,
  String.raw`$\frac{1$`,
];
const TYPESET = String.raw`$\frac{1}{2}$, \(x^2\), $\rule{9999em}{9999em}$ $$\sqrt{2}$$ \[\text{<b>bold</b>}\]`;

const seatsOf = async (page: Page) =>
  (await page.getByRole('list', { name: 'Seats' }).getByRole('listitem').allInnerTexts()).map((row) =>
    row.replace(/\s+/g, ' '),
  );

async function visitAs(name: string, url: string, width = 1280) {
  const page = await visit(url, { viewport: { width, height: 800 } });
  await page.getByLabel('Your name').fill(name);
  return page;
}

async function pose(page: Page, problem: string, key: string) {
  await page.getByLabel('Your problem').fill(problem);
  await page.getByLabel('Your answer').fill(key);
  await button(page, 'Send').click();
}

describeInBrowser('a duel in the browser', () => {
  it('leads a person through the seats of a side, typesets TeX, and leaves hostile text as text', async () => {
    const { url } = await launchServer(scratchFolder(), []);
    const page = await visit(`${url}/games/duel`);
    await page.getByLabel('preset').selectOption('contest');
    await page.getByLabel('rounds').selectOption('1');
    await page.getByLabel('Your side').selectOption('Side 1');
    await button(page, /Play against heuristic/).click();
    await page.getByLabel('Your problem').fill([TYPESET, ...AS_TEXT, '`$x$`'].join('\n'));
    await page.getByLabel('Your answer').fill('1');
    await button(page, 'Send').click();

    // The referee can make nothing of ours, so only the rival's problem is attempted.
    await page.getByText('Your turn: 3 to play').waitFor();
    await page.getByRole('heading', { name: 'Problem to solve' }).waitFor();
    await page.getByLabel('Your answer').fill('first try');
    await page.keyboard.press('Control+Enter');
    await button(page, 'Use for all 2 seats').waitFor();
    await page.getByLabel('Your answer').fill('second try');
    expect(await seriousViolations(page)).toEqual([]);
    await button(page, 'Use for all 2 seats').click();
    await page.getByText('You lost').waitFor();

    const section = (heading: string) => page.locator('.sheet section', { hasText: heading });
    expect(await section('Attempts by side 1').innerText()).toMatch(
      /0 of 3 right\s+first try\nsecond try\nsecond try/,
    );
    const posed = section('posed by side 1');
    await posed.locator('mfrac').waitFor();
    expect(await posed.locator('math').count()).toBe(5);
    for (const text of AS_TEXT) expect(await posed.innerText()).toContain(text);
    expect(await posed.locator('code').innerText()).toBe('$x$');
    expect(await posed.locator('img, script, a, b, [href], [id]').count()).toBe(0);
    expect((await posed.boundingBox())?.height).toBeLessThan(1000);
  });

  it('pairs two people in the queue for a contest of code, and leads to the ladder that rates them', async () => {
    const game = 'duel:domain=code,m=1,preset=contest,rounds=1';
    const { url } = await launchServer(scratchFolder(), ['--rated-games', game]);
    const address = `${url}/games/duel?preset=contest&domain=code&m=1&rounds=1&from=a-friend`;
    const [ada, bo] = [await visitAs('ada', address), await visitAs('bo', address, 390)];
    for (const page of [ada, bo]) await button(page, /Join the rated queue/).click();
    await ada.getByLabel('Your problem').fill('console.log(`${6 * 7}`)');
    expect(await ada.locator('.reply .math-text').count()).toBe(0);
    await pose(ada, 'console.log(`${6 * 7}`)', '42');
    await ada.getByText(/^Waiting for side \d$/).waitFor();
    await pose(bo, 'console.log(', '1');
    for (const [page, answer] of [
      [ada, '42'],
      [bo, '41'],
    ] as const) {
      await page.locator('.sheet pre').getByText('${6 * 7}').waitFor();
      await page.getByLabel('Your answer').fill(answer);
      await button(page, 'Send').click();
    }
    await Promise.all([ada.getByText('You won').waitFor(), bo.getByText('You lost').waitFor()]);
    await bo.reload();
    await bo.getByText('You lost').waitFor();
    expect(await seatsOf(bo)).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^Side \d ada \+1$/),
        expect.stringMatching(/^Side \d bo \(you\) −1$/),
        'Runner heuristic',
      ]),
    );

    await bo.getByRole('heading', { level: 1 }).getByRole('link').click();
    await button(bo, /Join the rated queue/).waitFor();
    await bo.getByRole('main').getByRole('link', { name: 'Ratings' }).click();
    await bo
      .getByRole('link', { name: 'Duel (domain=code, m=1, preset=contest, rounds=1) · with players' })
      .click();
    await bo.getByRole('group', { name: 'Standings' }).getByRole('link', { name: 'ada' }).waitFor();
    expect(await bo.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  });

  it('invites a friend to the side that the host has left', async () => {
    const { url } = await launchServer(scratchFolder(), []);
    const host = await visitAs('ada', `${url}/games/duel?preset=contest`);
    await host.getByLabel('Your side').selectOption('Side 1');
    await button(host, /Invite friends/).click();
    await host.getByText('Waiting for one more player').waitFor();
    const friend = await visitAs('bo', await host.getByLabel('Send this link').inputValue());
    expect(await seatsOf(host)).toEqual(['Side 0 Open seat', 'Side 1 ada (you)', 'Referee heuristic']);
    await button(friend, 'Take a seat').click();
    for (const page of [host, friend]) await page.getByLabel('Your problem').waitFor();
  });

  it('starts a tournament of contests under a named referee', async () => {
    const model = await localModel(() => '<answer>4</answer>');
    const env = { ...model.env, AGON_ADMIN_TOKEN: ADMIN_TOKEN };
    const { url } = await launchServer(scratchFolder(), [], { env });
    const page = await visit(`${url}/tournaments`);
    await page.getByLabel('Tic-tac-toe').uncheck();
    await page.getByLabel('Games with options').fill('duel:preset=contest,rounds=1');
    await page.getByLabel('Hosted agents').fill('heuristic\nrandom');
    await page.getByLabel('Referee').fill('local/mock');
    await page.getByLabel('Matches per game').fill('2');
    await page.getByLabel('Admin token').fill(ADMIN_TOKEN);
    await button(page, 'Start').click();
    await page.getByText('2 of 2 matches').waitFor();
    await page.goto(`${url}/ratings?game=duel:preset=contest`);
    await page
      .getByRole('link', { name: 'Duel (preset=contest, rounds=1) · with referee local/mock' })
      .waitFor();
  });

  it('gives the roles of a preset, and its reward in place of a win or a draw', async () => {
    const { url } = await launchServer(scratchFolder(), []);
    const page = await visitAs('ada', `${url}/games/duel?preset=rzero&m=2`);
    await page.getByLabel('Your seat').selectOption('Seat 0: poser');
    await button(page, /Play against heuristic/).click();
    // Both solvers agree, so the problem is too easy to pay.
    await pose(page, 'Compute 2 + 2', '4');
    await page.getByText('Your reward: 0').waitFor();
    expect(await seatsOf(page)).toEqual([
      'Seat 0: poser ada (you) 0',
      'Seat 1: solver heuristic +1',
      'Seat 2: solver heuristic +1',
    ]);
  });
});

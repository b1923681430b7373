import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { button, describeInBrowser, playOut, seriousViolations, visit } from './support/browser';
import { get, register } from './support/client';
import { agonJson, launchServer } from './support/command';
import { firstLegal, startMockModel } from './support/mock-model';
import { scratchFolder, until } from './support/scratch';

const serve = (...args: string[]) => launchServer(scratchFolder(), args);
const cell = (page: Page, number: number) => button(page, `Mark cell ${number}`);
const boardOf = (page: Page) => page.locator('.stage svg').getAttribute('aria-label');

async function invite(url: string, game: string, name?: string) {
  const host = await visit(`${url}/games/${game}`);
  if (name) await host.getByLabel('Your name').fill(name);
  await button(host, /Invite friends/).click();
  return { host, link: await host.getByLabel('Send this link').inputValue() };
}

describeInBrowser('the browser', () => {
  it.each([
    ['Tic-tac-toe', '[data-action]'],
    ['Kuhn poker', '[data-action]'],
    ['Hanabi', '[data-action^="play"]'],
    ['Chameleon', '[data-action]'],
  ])('plays %s to the end, two clicks from the lobby', async (title, choice) => {
    const { url } = await serve();
    const page = await visit(url);
    await page.getByRole('link', { name: new RegExp(`^${title}`) }).click();
    await button(page, /Play \w+ heuristic/).click();
    const moves = await playOut(page, choice, async () => expect(await seriousViolations(page)).toEqual([]));
    expect(await seriousViolations(page)).toEqual([]);
    const [match] = (await get(`${url}/api/matches`)).items;
    const seat = match.seats.findIndex(({ type }: { type: string }) => type === 'player');
    expect(match.status).toBe('finished');
    expect(match.moves.filter((move: { seat: number }) => move.seat === seat)).toHaveLength(moves);
  });

  it('puts a move together from several clicks, and asks before one that could go on', async () => {
    const { url } = await serve();
    const page = await visit(`${url}/games/bid-that`);
    await button(page, /Play \w+ heuristic/).click();
    const key = (digit: number) => page.locator(`[data-part="${digit}"]`);
    await key(1).click();
    await button(page, 'Start again').click();
    await key(7).click();
    await page.locator('.draft').getByRole('button', { name: 'Play' }).click();
    const movesOf = async () =>
      (await get(`${url}/api/matches`)).items[0].moves.map(({ action }: { action: string }) => action);
    await until(async () => (await movesOf()).includes('7'));
    // No bid starts with 42 and goes on, so that one needs no asking.
    await key(4).click();
    await key(2).click();
    await until(async () => (await movesOf()).includes('42'));
    expect(await seriousViolations(page)).toEqual([]);
  });

  it('seats a friend by link while a third watches, keeps a seat over a reload, and has a rematch', async () => {
    const { url } = await serve();
    const { host, link } = await invite(url, 'tictactoe');
    const friend = await visit(link);
    await button(friend, 'Take a seat').click();
    await cell(host, 0).click();
    const watcher = await visit(link);
    await cell(friend, 3).press('Enter');
    await host.reload();
    await cell(host, 1).click();
    await cell(friend, 4).press(' ');
    await until(async () => (await boardOf(watcher))?.includes('O holds 3, 4'));
    expect(await watcher.locator('[data-action]').count()).toBe(0);
    await cell(host, 2).click();
    await Promise.all([host.getByText('You won').waitFor(), friend.getByText('You lost').waitFor()]);
    await watcher.getByText('Seat 0 made a line of three.').first().waitFor();

    await button(host, 'Rematch').click();
    await button(friend, 'Accept the rematch').click();
    await cell(friend, 4).click();
    await button(host, 'Resign').click();
    await button(host, 'Yes, resign').click();
    await friend.getByText('Seat 1 resigned.').waitFor();
  });

  it('pairs two visitors in the rated queue, and returns them to their seats after a crash', async () => {
    const data = scratchFolder();
    const server = await launchServer(data);
    const pages = [
      await visit(`${server.url}/games/tictactoe`),
      await visit(`${server.url}/games/tictactoe`),
    ];
    for (const page of pages) await button(page, /Join the rated queue/).click();
    for (const page of pages) await page.getByRole('timer').waitFor();
    await server.kill('SIGKILL');
    await pages[0]!.getByText('The arena cannot be reached').waitFor();
    const { url } = await launchServer(data, ['--port', new URL(server.url).port]);
    for (const page of pages)
      await page.getByText('The arena cannot be reached').waitFor({ state: 'hidden' });
    await Promise.all(pages.map((page) => playOut(page)));
    expect((await get(`${url}/api/ratings`)).players).toHaveLength(2);
  });

  it('does not claim to wait in a queue that has refused the visitor', async () => {
    const { url } = await launchServer(scratchFolder(), [], { env: { AGON_MAX_PLAYER_MATCHES: '1' } });
    const { host } = await invite(url, 'tictactoe');
    await host.goto(`${url}/games/kuhn-poker`);
    await button(host, /Join the rated queue/).click();
    await host.getByRole('alert').getByText('Finish or resign one first.').waitFor();
    expect(await button(host, /Waiting for players/).count()).toBe(0);
  });

  it('goes on refreshing a list after a refresh has failed', async () => {
    const { url } = await serve();
    const page = await visit(`${url}/runs`);
    await page.getByText('No run has been played').waitFor();
    await page.route('**/api/runs?*', (route) => route.abort(), { times: 1 });
    await page.waitForEvent('requestfailed');
    await page.waitForResponse('**/api/runs?*');
  });

  it('shows markup in a name or a description as text, and explains a refusal', async () => {
    const { url } = await serve();
    const [name, remark] = ['<img src=x onerror=alert(1)>', '<b>bold</b><script>alert(2)</script>'];
    const { host } = await invite(url, 'chameleon', name);
    await button(host, 'Start').click();
    const input = host.getByRole('textbox', { name: 'Your move' });
    await input.fill('x'.repeat(201));
    await input.press('Enter');
    expect(await host.getByRole('alert').textContent()).toMatch(/200/);
    await input.fill(remark);
    await input.press('Enter');
    await host.locator('.talk').getByText(remark).waitFor();
    await playOut(host);
    await host.getByRole('list', { name: 'Seats' }).getByRole('link', { name }).click();
    await host.getByRole('heading', { name }).waitFor();
    await host.goBack();
    await host.locator('.talk').getByText(remark).waitFor();
    expect(await host.locator('main img, main b, main script').count()).toBe(0);
  });

  it("shows a model's reasoning live, and replays its prompts and failed attempts from any seat", async () => {
    let isWatched = false;
    const model = await startMockModel(async (request) => {
      await until(() => isWatched);
      return request.messages.length === 1
        ? '<answer>raise</answer>'
        : { content: firstLegal(request), reasoning: 'On reflection.' };
    });
    const { url } = await launchServer(scratchFolder(), ['--models', 'local/mock'], {
      env: { AGON_LOCAL_URL: model.url },
    });
    const { matchId } = await (
      await register(url, 'ada')
    ).send('match:create', { game: 'kuhn-poker', seats: ['local/mock', 'local/mock'] });
    const page = await visit(`${url}/matches/${matchId}`);
    await page.getByText('Waiting for seat 0').waitFor();
    isWatched = true;
    await page.getByText('On reflection.').first().waitFor();

    await page.getByRole('link', { name: 'Replay' }).click();
    await page.getByText('0 of 2').waitFor();
    const open = await boardOf(page);
    await page.getByLabel('Seen by').selectOption('1');
    await until(async () => (await boardOf(page)) !== open);
    await button(page, 'Next move').click();
    const linked = await visit(page.url());
    await linked.getByText('was refused').first().waitFor();
    expect(await boardOf(linked)).toBe(await boardOf(page));
    expect(await linked.locator('.excerpt').allTextContents()).toContain(
      `[user]\n${model.requests[0]!.messages[0]!.content}`,
    );
    await button(linked, 'Autoplay').click();
    await linked.getByText('2 of 2').waitFor();
    await linked.keyboard.press('ArrowLeft');
    await linked.getByText('1 of 2').waitFor();
  });

  it('issues a token, and shows a snippet that plays a match', async () => {
    const { url } = await serve();
    const page = await visit(`${url}/connect`);
    await page.getByLabel('Your agent’s name').fill('my bot');
    await button(page, 'Issue a token').click();
    await page.getByLabel('The token of my bot').waitFor();
    const code = await page.locator('[data-file="bot.mjs"]').innerText();
    await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', code]);
    expect((await get(`${url}/api/matches?player=my bot`)).items).toMatchObject([{ status: 'finished' }]);
  });

  it('runs exhibitions only for an audience, finds games by search, and loads under 200 kB of script', async () => {
    const data = scratchFolder();
    await agonJson([
      'tournament',
      '--games',
      'tictactoe',
      '--agents',
      'random',
      'mcts',
      '--matches',
      '1',
      '--data',
      data,
    ]);
    const { url } = await launchServer(data, ['--demo']);
    expect((await get(`${url}/api/matches?status=playing`)).items).toEqual([]);
    const page = await visit(url);
    await until(
      async () => (await page.getByRole('region', { name: 'Live now' }).getByRole('link').count()) === 4,
    );
    expect((await get(`${url}/api/matches?limit=4`)).items).toMatchObject(Array(4).fill({ rated: false }));
    await page.getByRole('searchbox').fill('mini han');
    expect(await page.locator('.tile strong').allTextContents()).toEqual(['Mini Hanabi']);
    await page.getByRole('searchbox').fill('contest code');
    expect(await page.locator('.tile strong').allTextContents()).toEqual(['Duel']);

    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    const scripts = await Promise.all(
      loaded.filter((name) => name.endsWith('.js')).map(async (name) => (await fetch(name)).text()),
    );
    expect(scripts.length).toBeGreaterThan(0);
    expect(gzipSync(scripts.join('')).length).toBeLessThan(200_000);
  });

  it.each([
    ['light', 1280],
    ['dark', 390],
  ] as const)(
    'has no serious axe violation and no sideways scroll on any page: %s, %i px',
    async (colorScheme, width) => {
      const data = scratchFolder();
      await agonJson(
        `tournament --games tictactoe chameleon hanabi --agents random heuristic minimax --matches 2 --data ${data}`.split(
          ' ',
        ),
      );
      const { url } = await launchServer(data, ['--demo']);
      const [match] = (await get(`${url}/api/matches?game=chameleon`)).items;
      const page = await visit(url, { colorScheme, viewport: { width, height: 800 } });
      const check = async () => {
        await page.waitForLoadState('networkidle');
        expect(await seriousViolations(page)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      };
      const paths = [
        '/',
        '/ratings',
        '/ratings?game=kuhn-poker',
        '/player?name=random',
        '/connect',
        '/nowhere',
        '/matches/none',
        `/matches/${match.id}/replay?move=3`,
        '/games/hanabi',
      ];
      for (const path of paths) await page.goto(url + path).then(check);
      await button(page, /Invite friends/).click();
      await button(page, 'Start').waitFor().then(check);
      await button(page, 'Start').click();
      await page.locator('[data-action]').first().waitFor().then(check);
    },
    120_000,
  );
});

import type { Page } from 'playwright-core';
import { button, describeInBrowser, seriousViolations, visit } from './support/browser';
import { get } from './support/client';
import { launchServer } from './support/command';
import { firstLegal, startMockModel } from './support/mock-model';
import { scratchFolder, until } from './support/scratch';

const REASONING = 'A bet wins the pot if they fold, and loses one more chip if they call.';

/** A server, and a model on it that takes the first legal action. */
async function startTraining() {
  const policy = { reasoning: REASONING, isHeld: false };
  const model = await startMockModel(async (request) => {
    await until(() => !policy.isHeld);
    return `${policy.reasoning} ${firstLegal(request)}`;
  });
  const env = { AGON_LOCAL_URL: model.url, AGON_ADMIN_TOKEN: 'the-token-of-this-test-server' };
  const { url } = await launchServer(scratchFolder(), [], { env });
  const headers = { authorization: `Bearer ${env.AGON_ADMIN_TOKEN}`, 'content-type': 'application/json' };

  async function playBatch(plan: object = {}) {
    const body = JSON.stringify({
      run: 'v0.1',
      games: ['tictactoe'],
      agent: 'local/mock',
      matches: 2,
      ...plan,
    });
    const started = await fetch(`${url}/api/batches`, { method: 'POST', headers, body });
    const { id } = await started.json();
    expect(started.status).toBe(201);
    await until(async () => (await (await fetch(`${url}/api/batches/${id}`, { headers })).json()).health);
    return id as string;
  }
  return { url, policy, playBatch };
}

const rowsOf = (page: Page) =>
  page
    .getByRole('group', { name: 'Batches' })
    .locator('tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll('td')].map((cell) => cell.innerText.trim())),
    );

async function expectAccessible(page: Page) {
  expect(await seriousViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

describeInBrowser('the pages of self-play runs', () => {
  it('follow a run from before its first batch until its reasoning collapses', async () => {
    const { url, policy, playBatch } = await startTraining();
    const page = await visit(url);
    await page.getByRole('link', { name: 'Runs' }).click();
    await page.getByText('agon selfplay').waitFor();
    await expectAccessible(page);

    policy.isHeld = true;
    const playing = playBatch();
    await page.getByRole('cell', { name: 'local/mock (logprobs=on)' }).waitFor();
    await page.getByRole('link', { name: 'v0.1' }).click();
    await page.getByText('0 of 2 matches').waitFor();
    await page.getByText('The plots come with the first finished batch.').waitFor();
    policy.isHeld = false;
    const first = await playing;
    await page.getByRole('img', { name: /matches won, last 100.0% for role 0, 0.0% for role 1/ }).waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);

    policy.reasoning = '';
    await playBatch();
    await page
      .getByRole('alert')
      .getByText(`role 0: Reasoning has collapsed to 0 characters a reply, from ${REASONING.length}`)
      .waitFor();
    // Taking the lowest cell each time, the first seat wins on the seventh move.
    expect((await rowsOf(page)).map((cells) => cells.slice(0, 10).join(' '))).toEqual([
      '2 0 warning 2 100.0% 1.000 0.0% 7.0 10.0 0.0',
      '2 1 warning 2 0.0% -1.000 0.0% 7.0 10.0 0.0',
      '1 0 finished 2 100.0% 1.000 0.0% 7.0 10.0 70.0',
      '1 1 finished 2 0.0% -1.000 0.0% 7.0 10.0 70.0',
    ]);
    expect(
      await page
        .getByRole('img', { name: /^Characters of reasoning/ })
        .locator('circle')
        .count(),
    ).toBe(4);
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Matches of batch 1' }).first().click();
    const [match] = (await get(`${url}/api/matches?tournamentId=${first}`)).items;
    await page.getByRole('region', { name: 'Matches of batch 1' }).getByRole('link').first().click();
    expect(page.url()).toContain(`/matches/${match.id}/replay`);
  });

  it('show one game and eight batches at a time, on a dark phone too', async () => {
    const { url, playBatch } = await startTraining();
    for (let batch = 0; batch < 9; batch++) await playBatch({ matches: 1 });
    await playBatch({ games: ['kuhn-poker'] });
    const page = await visit(`${url}/run?name=v0.1`, {
      colorScheme: 'dark',
      viewport: { width: 360, height: 800 },
    });
    await page.getByRole('img', { name: /^Moves in a match, last 7.0/ }).waitFor();
    await button(page, 'Older batches').click();
    expect((await rowsOf(page)).map(([batch]) => batch)).toEqual(['2', '2', '1', '1']);
    await page.getByLabel('Game').selectOption('kuhn-poker');
    await page.getByRole('img', { name: /^Tokens in a reply, last 10.0/ }).waitFor();
    await expectAccessible(page);

    await page.goto(`${url}/run?name=none`);
    await page.getByRole('alert').getByText('There is no run').waitFor();
  });
});

// Times `agon --help` and a first visit to the lobby, on this build and on another, in turns:
//   node bench/start-up.mjs OTHER_DIST
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { BIN, binIn, withServer } from './support/build.mjs';
import { median, scratchFolder, wallMs } from './support/measure.mjs';
import { printHeader, printRow } from './support/table.mjs';

const ROUNDS = 7;
const [other] = process.argv.slice(2);
if (!other) throw new Error('Give the dist folder of the build to compare with.');
const executablePath =
  process.env.AGON_CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath });

async function timeLobby(url) {
  const page = await browser.newPage();
  const ms = await wallMs(async () => {
    await page.goto(url);
    await page.locator('.tile svg').nth(3).waitFor();
  });
  await page.close();
  return ms;
}

async function round(bin) {
  const help = await wallMs(() => execFileSync(process.execPath, [bin, '--help']));
  const launched = performance.now();
  const visit = async (url) => [performance.now() - launched, await timeLobby(url)];
  const [start, lobby] = await withServer(scratchFolder(), visit, bin);
  return { '`agon --help`': help, "The server's start": start, 'The lobby, with its first pictures': lobby };
}

const [ours, theirs] = [[], []];
while (ours.length < ROUNDS) {
  theirs.push(await round(binIn(other)));
  ours.push(await round(BIN));
}
await browser.close();
printHeader('Median, in ms', 'The other build', 'This build', 'Ratio');
for (const name of Object.keys(ours[0])) {
  const [before, after] = [theirs, ours].map((rounds) => median(rounds.map((times) => times[name])));
  printRow(name, before.toFixed(0), after.toFixed(0), (after / before).toFixed(2));
}

import type { Ratings } from '../../../agents/protocol/ratings';
import {
  columnsOf,
  costed,
  groupsOf,
  describeOrder,
  type RatedPlayer,
} from '../../../agents/protocol/standings';
import { PALETTE, type Drawing } from '../../../games/core/drawing';
import { toSvg } from '../../../games/core/svg';
import { version } from '../../version';
import { html, type Markup } from './html';
import { costPlot, heatMap, intervalPlot } from './plots';

const MAX_PLOTTED = 40;
const MAX_MAPPED = 12;

const STYLE = `
body { max-width: 58rem; margin: 2.5rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif;
  color: ${PALETTE.ink[0]}; background: ${PALETTE.surface[0]}; overflow-wrap: break-word; }
h2 { margin: 2.5rem 0 0.5rem; }
h3 { margin: 2rem 0 0; }
p { margin: 0.4rem 0 0.8rem; color: ${PALETTE.muted[0]}; }
svg { display: block; }
.frame { overflow-x: auto; margin: 1rem 0; break-inside: avoid; }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 0.35rem 0.5rem; border-bottom: 1px solid ${PALETTE.line[0]}; text-align: right; }
td { white-space: nowrap; }
th:first-child { text-align: left; }
@media print { svg { max-width: 100%; height: auto; } }
`;

/** One page that needs nothing else: no script, and nothing to fetch. */
export function reportOf(ratings: Ratings, title: string): string {
  const groups = groupsOf(ratings).map((players, index, { length }) =>
    groupSection(ratings, players, length > 1 ? `Group ${index + 1}` : 'Standings'),
  );
  return pageOf(
    title,
    html`${ratings.notes.map((note) => html`<p>${note}</p>`)}
    ${groups.length ? [groups, partnersSection(ratings), methodSection(ratings)] : html`<p>There are no results to rate.</p>`}`,
  );
}

export function pageOf(title: string, content: Markup): string {
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${{ markup: `<style>${STYLE}</style>` }}
      </head>
      <body>
        <main>
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`;
  return `${page.markup}\n`;
}

export function groupSection(ratings: Ratings, players: readonly RatedPlayer[], heading: string): Markup {
  const columns = columnsOf(players);
  const standings = table(
    ['Player', ...columns.map(({ title }) => title)],
    players.map((player) => [player.name, ...columns.map(({ cell }) => cell(player))]),
  );
  if (players.length === 1)
    return html`<h2>${heading}</h2>
      ${standings}`;

  const [plotted, mapped] = [players.slice(0, MAX_PLOTTED), players.slice(0, MAX_MAPPED)];
  const priced = costed(plotted);
  const only = ({ length }: typeof players): string =>
    length < players.length ? `Only the first ${length} are drawn.` : '';
  return html`<h2>${heading}</h2>
    <p>${describeOrder(players)} ${only(plotted)}</p>
    ${figure(intervalPlot(plotted))} ${standings}
    <h3>Chance of a win</h3>
    <p>For the player of the row, against the player with the column's number. ${only(mapped)}</p>
    ${figure(heatMap(ratings, mapped, 'win'))}
    <h3>Chance of a tie</h3>
    ${ratings.tie > 0 ? figure(heatMap(ratings, mapped, 'tie')) : html`<p>No comparison ended in a tie.</p>`}
    ${
      priced.length
        ? html`<h3>Rating against cost</h3>
            <p>In US dollars per match, for the players whose cost is known.</p>
            ${figure(costPlot(priced))}`
        : ''
    }`;
}

function partnersSection({ partners }: Ratings): Markup {
  if (!partners.length) return html``;
  const rows = partners.map(({ game, name, partner, meanScore, matches }) => [
    name,
    partner,
    game,
    meanScore.toFixed(2),
    matches,
  ]);
  return html`<h2>Scores by partner</h2>
    ${table(['Player', 'Partner', 'Game', 'Mean score', 'Matches'], rows)}`;
}

function methodSection({ games, anchor }: Ratings): Markup {
  const rows = games.map(({ game, comparisons, tie, seatAdvantage }) => [
    game || 'All results',
    Number(comparisons.toFixed(1)),
    tie.toFixed(2),
    seatAdvantage.toFixed(2),
  ]);
  return html`<h2>Method</h2>
    <p>
      Agon ${version} fitted Davidson's model (1970), which is Bradley-Terry with ties. For strengths a and b,
      with a in the first seat, the chances of a win, a tie and a loss are as exp(a + h) : ν·exp((a + h +
      b)/2) : exp(b). Games share strengths, and each has its own ν and h. The order of results does not
      matter. Unless it was turned off, a normal prior keeps an unbeaten player's rating finite.
    </p>
    ${table(['Game', 'Comparisons', 'Tie parameter ν', 'Seat advantage h'], rows)}
    <p>
      ${anchor ?? 'The mean of each group'} is at 1000, and a lead of 400 means odds of ten wins to one loss.
      The chances drawn above are the model's, averaged over seats and games. A hand played for stakes counts
      as part win and part loss, by the chips won. Solo and cooperative games compare scores.
    </p>
    <p>
      Intervals are 95%, from the observed information, or from a cluster-robust estimate where comparisons
      are fractional or share a deal. Two players are told apart when their gap exceeds 1.96 of its own
      standard error, which also gives the possible ranks. These tests are pairwise, with no correction for
      their number.
    </p>`;
}

function figure(drawing: Drawing): Markup {
  return html`<div class="frame" tabindex="0">${{ markup: toSvg(drawing) }}</div>`;
}

export function table(header: readonly string[], rows: readonly (readonly (string | number)[])[]): Markup {
  const head = header.map((title) => html`<th scope="col">${title}</th>`);
  const body = rows.map(
    ([name = '', ...cells]) =>
      html`<tr>
        <th scope="row">${name}</th>
        ${cells.map((cell) => html`<td>${cell}</td>`)}
      </tr>`,
  );
  return html`<div class="frame" tabindex="0">
    <table>
      <tr>
        ${head}
      </tr>
      ${body}
    </table>
  </div>`;
}

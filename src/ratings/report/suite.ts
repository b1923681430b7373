import { groupsOf } from '../../../agents/protocol/standings';
import type { SuitePart } from '../../../agents/protocol/tournaments';
import { groupBy } from '../../../games/core/lists';
import { groupSection, pageOf, table } from '.';
import { html } from './html';

export interface Grid {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

/** The tables that a terminal and a page both show. */
export function gridsOf({ medium, games, overall, ratings }: SuitePart): Grid[] {
  const agents = overall.map(({ agent }) => agent);
  const rate = (share: number): string => `${(100 * share).toFixed(1)}%`;
  return [
    {
      title: `Normalised scores at the ${medium} games`,
      header: ['Game', ...agents],
      rows: [
        ...[...groupBy(games, ({ game }) => game)].map(([game, rows]) => [
          game,
          ...agents.map((agent) => rows.find((row) => row.agent === agent)?.score.toFixed(2) ?? '-'),
        ]),
        ['Mean', ...overall.map(({ score }) => score.toFixed(2))],
      ],
    },
    {
      title: `Illegal-move failures at the ${medium} games`,
      header: ['Agent', 'Matches', 'Failure rate', 'By format alone'],
      rows: overall.map((row) => [row.agent, row.matches, rate(row.failureRate), rate(row.formatRate)]),
    },
    {
      title: `Davidson strengths at the ${medium} games`,
      header: ['Agent', 'log p', 'Std. error'],
      rows: ratings.players.map(({ name, strength, se }) => [name, strength.toFixed(2), se.toFixed(2)]),
    },
  ].filter(({ rows }) => rows.length > 0);
}

export function suiteReportOf(parts: readonly SuitePart[], title: string): string {
  const sections = parts.map((part) => [
    gridsOf(part).map(
      (grid) =>
        html`<h2>${grid.title}</h2>
          ${table(grid.header, grid.rows)}`,
    ),
    part.ratings.notes.map((note) => html`<p>${note}</p>`),
    groupsOf(part.ratings).map((players) =>
      groupSection(part.ratings, players, `Ratings at the ${part.medium} games`),
    ),
  ]);
  return pageOf(
    title,
    html`<p>
        A score is from 0 to 1: the share of matches won against the baseline, or in a solo game the result
        beside the baseline's on the same instance. Strengths are from Davidson's model (1970), fitted to the
        two-player matches and to solo scores paired by seed, and are centred on 0.
      </p>
      ${sections}`,
  );
}

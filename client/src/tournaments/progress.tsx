import type { ReactNode } from 'react';
import { spending, type TournamentInfo } from '../../../agents/sdk/wire';
import { Refusal } from '../components/states';
import './tournaments.css';

/** How far a tournament has come, and what stands in its way. */
export function Progress({ info }: { info: TournamentInfo }): ReactNode {
  const { plan, played, voided, planned, spent, heldUp, voidReason } = info;
  return (
    <>
      <div className="heading">
        <strong>{`${played + voided} of ${planned} matches${voided ? `, ${voided} void` : ''}`}</strong>
        <span className="muted">{`${spending(spent)}${plan.budget ? `, of ${plan.budget}` : ''}`}</span>
      </div>
      <progress aria-label="Matches played" value={played + voided} max={planned} />
      <Refusal message={heldUp ?? undefined} />
      <Refusal message={voidReason ? `The last void match: ${voidReason}` : undefined} />
    </>
  );
}

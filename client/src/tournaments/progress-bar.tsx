import type { ReactNode } from 'react';
import { spending, type TournamentInfo } from '../../../agents/sdk/wire';
import './tournaments.css';

export function ProgressBar({ info }: { info: TournamentInfo }): ReactNode {
  const { plan, played, voided, planned, spent } = info;
  return (
    <>
      <div className="heading">
        <strong>{`${played + voided} of ${planned} matches${voided ? `, ${voided} void` : ''}`}</strong>
        <span className="muted">{`${spending(spent)}${plan.budget ? `, of ${plan.budget}` : ''}`}</span>
      </div>
      <progress aria-label="Matches played" value={played + voided} max={planned} />
    </>
  );
}

import { EventEntity, MatchEntity, ParticipantEntity } from '../matches/match.entity';
import { PlayerEntity } from '../players/player.entity';
import { TournamentEntity } from '../tournaments/tournament.entity';

export const entities = [PlayerEntity, TournamentEntity, MatchEntity, ParticipantEntity, EventEntity];

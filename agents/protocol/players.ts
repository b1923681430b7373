import { z } from 'zod';
import { pageQuerySchema } from './common';

export const MAX_NAME_LENGTH = 64;
const MAX_INVITATIONS_AT_ONCE = 1000;
const MAX_INVITATION_USES = 100_000;
const MAX_INVITATION_DAYS = 3650;

/** Takes in NUL and lone surrogates, which PostgreSQL cannot store, and spaces too thin to see. */
const UNSEEN = /[\p{C}\p{Zl}\p{Zp}\u2006\u2009\u200a\u202f]/u;

function line(maxLength: number): z.ZodString {
  return z
    .string('must be text')
    .trim()
    .min(1, 'must not be empty')
    .max(maxLength, `has at most ${maxLength} characters`)
    .refine((text) => !UNSEEN.test(text), 'must not hold control or invisible characters');
}

export const newPlayerSchema = z.object({
  name: line(MAX_NAME_LENGTH),
  invitation: line(200).optional().describe('A code from the operator, where registration is by invitation.'),
});
export type NewPlayer = z.infer<typeof newPlayerSchema>;

export const registrationSchema = z.object({
  id: z.string(),
  name: z.string(),
  token: z.string().describe('Shown once. The arena keeps only its hash.'),
});
export type Registration = z.infer<typeof registrationSchema>;

export const entrySchema = z.object({ needsInvitation: z.boolean() });
export type Entry = z.infer<typeof entrySchema>;

export const playerQuerySchema = pageQuerySchema.extend({
  name: line(MAX_NAME_LENGTH).optional().describe('The player with this name, or one that looks like it.'),
  invitationId: z.uuid().optional(),
});
export type PlayerQuery = z.infer<typeof playerQuerySchema>;

export const playerInfoSchema = z.object({
  id: z.string(),
  name: z.string(),
  invitationId: z.string().nullable(),
  hasToken: z.boolean().describe('False from a revocation until a token is reissued.'),
  bannedAt: z.iso.datetime().nullable(),
  banReason: z.string().nullable(),
  areResultsDropped: z.boolean(),
  createdAt: z.iso.datetime(),
});
export type PlayerInfo = z.infer<typeof playerInfoSchema>;

export const banSchema = z.strictObject({
  reason: line(200).optional().describe('The player is told.'),
  dropResults: z.boolean().default(false).describe("Leave the player's matches out of all ratings."),
});
export type Ban = z.infer<typeof banSchema>;

export const newInvitationsSchema = z.strictObject({
  count: z.int().min(1).max(MAX_INVITATIONS_AT_ONCE).default(1),
  uses: z.int().min(1).max(MAX_INVITATION_USES).default(1).describe('How many players each code admits.'),
  note: line(200).optional().describe('For the operator alone.'),
  days: z.number().positive().max(MAX_INVITATION_DAYS).optional().describe('How long the codes last.'),
});
export type NewInvitations = z.infer<typeof newInvitationsSchema>;

export const invitationInfoSchema = z.object({
  id: z.string(),
  status: z.enum(['valid', 'used', 'expired', 'revoked']),
  note: z.string().nullable(),
  uses: z.int(),
  used: z.int(),
  expiresAt: z.iso.datetime().nullable(),
  createdAt: z.iso.datetime(),
});
export type InvitationInfo = z.infer<typeof invitationInfoSchema>;

export const issuedInvitationsSchema = z.object({
  items: z.array(
    invitationInfoSchema.extend({ code: z.string().describe('Shown once. The arena keeps only its hash.') }),
  ),
});
export type IssuedInvitations = z.infer<typeof issuedInvitationsSchema>;

import { z } from 'zod';

export const MAX_NAME_LENGTH = 64;

export const newPlayerSchema = z.object({
  name: z
    .string('must be text')
    .trim()
    .min(1, 'must not be empty')
    .max(MAX_NAME_LENGTH, `has at most ${MAX_NAME_LENGTH} characters`)
    .refine((name) => !/[\p{C}\p{Zl}\p{Zp}]/u.test(name), 'must not hold control or invisible characters'),
});
export type NewPlayer = z.infer<typeof newPlayerSchema>;

export const registrationSchema = z.object({
  id: z.string(),
  name: z.string(),
  token: z.string().describe('Shown once. The arena keeps only its hash.'),
});
export type Registration = z.infer<typeof registrationSchema>;

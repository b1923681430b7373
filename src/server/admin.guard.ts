import { Inject, Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';
import { sha256 } from '../../games/core/chance';
import { InputError } from '../../games/core/errors';
import { CONFIG, type Config } from '../config/config';

@Injectable()
export class AdminGuard implements CanActivate {
  constructor(@Inject(CONFIG) private readonly config: Config) {}

  canActivate(context: ExecutionContext): boolean {
    const { authorization = '' } = context.switchToHttp().getRequest<Request>().headers;
    const [, token] = /^Bearer (.+)$/i.exec(authorization) ?? [];
    // Hashes are compared, so that the time taken says nothing of the token.
    if (token && this.config.adminToken && sha256(token) === sha256(this.config.adminToken)) return true;
    throw new InputError(
      token ? 'forbidden' : 'unauthorized',
      'This needs the admin token, as Authorization: Bearer TOKEN. It is in server.json in the data folder.',
    );
  }
}

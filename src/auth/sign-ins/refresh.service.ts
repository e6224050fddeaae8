import { Injectable, Logger } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { fromNow, type Instant, now, SECOND } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { UsersService } from '../../users/users.service.js';
import { sha256 } from '../tokens/secrets.js';
import { getTokenFamily, invalidToken, Tokens } from '../tokens/tokens.js';
import type { Grant } from './sign-in-models.js';
import { SignInsRepository } from './sign-ins.repository.js';
import { buildRotation, SignInsService } from './sign-ins.service.js';

/** For this long after a refresh, a reuse of the old token is taken for a second tab and not for theft. */
const GRACE_PERIOD = 10 * SECOND;

interface RefreshResult {
  user: User;
  /** Absent if another tab had replaced the token already. */
  rotatedAt?: Instant;
}

/** Replaces a refresh token on each use. Reusing an old token after the grace period ends the sign-in. */
@Injectable()
export class RefreshService {
  private readonly logger = new Logger(RefreshService.name);

  constructor(
    private readonly repository: SignInsRepository,
    private readonly signIns: SignInsService,
    private readonly users: UsersService,
    private readonly tokens: Tokens,
    private readonly transactions: Transactions,
  ) {}

  async refresh(refreshToken: string): Promise<Grant> {
    // Read before the transaction, so that time spent in the write queue does not count against the token.
    const graceFrom = fromNow(-GRACE_PERIOD);
    const familyHash = sha256(getTokenFamily(refreshToken));
    const onArrival = await this.repository.findByFamily(familyHash);
    if (!onArrival) throw invalidToken();
    const wasCurrent = onArrival.tokenHash === sha256(refreshToken);
    const nextToken = this.tokens.deriveNextRefreshToken(refreshToken);

    // The error is thrown after the transaction. Thrown inside, it would roll back the ending of the sign-in.
    const result = await this.transactions.run(async (): Promise<RefreshResult | undefined> => {
      const signIn = await this.repository.findByFamily(familyHash);
      if (!signIn) return undefined;
      const user = await this.users.get(signIn.userId);
      if (signIn.tokenHash === sha256(refreshToken)) {
        const rotation = buildRotation(nextToken);
        await this.repository.update(signIn.id, rotation);
        return { user, rotatedAt: rotation.rotatedAt };
      }
      const isWithinGrace = wasCurrent || signIn.rotatedAt > graceFrom;
      if (signIn.tokenHash === sha256(nextToken) && isWithinGrace) return { user };
      await this.signIns.end(user, signIn.id);
      return undefined;
    });
    if (!result) throw invalidToken();
    if (result.rotatedAt) await this.restartGraceAfterSlowCommit(onArrival.id, result.rotatedAt);
    return this.signIns.createGrant(onArrival.id, result.user, nextToken);
  }

  /**
   * A refresh can share its commit with a long write, and no tab gets the new token until that commit ends.
   * If it took over a second, the grace period starts again from now.
   */
  private async restartGraceAfterSlowCommit(id: string, rotatedAt: Instant): Promise<void> {
    if (rotatedAt > fromNow(-SECOND)) return;
    await this.transactions
      .run(() => this.repository.update(id, { rotatedAt: now() }))
      // The old token is already replaced, so the client must get the new one even if this fails.
      .catch((error: unknown) => this.logger.error("Could not restart a refresh token's grace", error));
  }
}

import { Injectable } from '@nestjs/common';
import { Schedule } from '../../common/events/schedule.js';
import pLimit from 'p-limit';
import { Clock, withClock } from '../../common/time/clock.js';
import { type Instant, now } from '../../common/time/instant.js';
import { MailCatcher } from '../../notifications/mail/mail-catcher.js';
import { Faults } from './faults/faults.js';
import { RequestLog } from './requests/request-log.js';
import { ResetService } from './reset/reset.service.js';
import type { Scenario } from './scenario/scenario.js';

/** Resets the workbench, and sets its clock. */
@Injectable()
export class WorkbenchService {
  /** What a reset with no scenario of its own goes back to. */
  private scenario: Scenario = {};
  private readonly oneAtATime = pLimit(1);

  constructor(
    private readonly database: ResetService,
    private readonly clock: Clock,
    private readonly faults: Faults,
    private readonly requests: RequestLog,
    private readonly mail: MailCatcher,
    private readonly schedule: Schedule,
  ) {}

  /** Resets to this scenario, now and from now on. */
  async load(scenario: Scenario): Promise<void> {
    await this.reset(scenario);
    this.scenario = scenario;
  }

  reset(scenario = this.scenario): Promise<void> {
    return this.oneAtATime(async () => {
      const stoppedAt = scenario !== 'demo' && scenario.now ? Date.parse(scenario.now) : undefined;
      // The workbench's own clock is set only once the scenario has been accepted.
      await withClock({ stoppedAt }, () => this.database.resetTo(scenario));
      this.clock.stoppedAt = stoppedAt;
      this.faults.replace([]);
      this.requests.clear();
      this.mail.mails = [];
    });
  }

  getClock(): ClockState {
    return { now: now(), stopped: this.clock.stoppedAt !== undefined };
  }

  /** Without a time, the clock runs again. What has come due, such as a reminder, is done before this resolves. */
  async setClock(time?: Instant): Promise<void> {
    this.clock.stoppedAt = time === undefined ? undefined : Date.parse(time);
    await this.schedule.runAll();
  }
}

export interface ClockState {
  now: Instant;
  stopped: boolean;
}

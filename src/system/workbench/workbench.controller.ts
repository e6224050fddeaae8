import { setTimeout as sleep } from 'node:timers/promises';
import { Body, Controller, Delete, Get, HttpCode, Post, Put, UseGuards } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { Access } from '../../common/http/access.js';
import { DtoValidationPipe } from '../../common/mapping/validation.js';
import { SECOND } from '../../common/time/instant.js';
import { type CaughtMail, MailCatcher } from '../../notifications/mail/mail-catcher.js';
import { DispatchService } from '../../notifications/outbox/dispatch.service.js';
import { FaultDto } from './faults/fault.dto.js';
import { Faults } from './faults/faults.js';
import { type LoggedRequest, RequestLog } from './requests/request-log.js';
import { buildScenarioSchema } from './scenario/scenario-schema.js';
import { parseScenario } from './scenario/scenario.js';
import { ClockDto } from './workbench.dto.js';
import { WorkbenchGuard } from './workbench.guard.js';
import { type ClockState, WorkbenchService } from './workbench.service.js';

@Controller('dev')
@Access('public')
@UseGuards(WorkbenchGuard)
@ApiExcludeController()
export class WorkbenchController {
  constructor(
    private readonly workbench: WorkbenchService,
    private readonly faults: Faults,
    private readonly requests: RequestLog,
    private readonly mail: MailCatcher,
    private readonly dispatch: DispatchService,
  ) {}

  /** Many HTTP clients send `{}` for no body, so that also means the workbench's own scenario. */
  @Post('reset')
  @HttpCode(204)
  reset(@Body() body: unknown = {}): Promise<void> {
    const scenario = parseScenario(body);
    return this.workbench.reset(Object.keys(scenario).length > 0 ? scenario : undefined);
  }

  @Get('scenario.schema.json')
  getSchema(): object {
    return buildScenarioSchema();
  }

  @Get('clock')
  getClock(): ClockState {
    return this.workbench.getClock();
  }

  @Put('clock')
  @HttpCode(204)
  stopClock(@Body(new DtoValidationPipe(ClockDto)) { now }: ClockDto): Promise<void> {
    return this.workbench.setClock(now);
  }

  @Delete('clock')
  @HttpCode(204)
  startClock(): Promise<void> {
    return this.workbench.setClock();
  }

  @Get('faults')
  listFaults(): FaultDto[] {
    return this.faults.list();
  }

  @Put('faults')
  @HttpCode(204)
  setFaults(@Body() faults: unknown): void {
    this.faults.replace(faults);
  }

  @Get('requests')
  listRequests(): LoggedRequest[] {
    return this.requests.list();
  }

  /** Mail goes through the outbox, so this waits a moment for any that is on its way. */
  @Get('mail')
  async listMail(): Promise<CaughtMail[]> {
    await Promise.race([this.dispatch.whenIdle(), sleep(SECOND, undefined, { ref: false })]);
    return this.mail.mails;
  }
}

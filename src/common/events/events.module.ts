import { Global, Module } from '@nestjs/common';
import { Events } from './events.js';
import { Schedule } from './schedule.js';

@Global()
@Module({ providers: [Events, Schedule], exports: [Events, Schedule] })
export class EventsModule {}

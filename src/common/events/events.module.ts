import { Global, Module } from '@nestjs/common';
import { Events } from './events.js';
import { FeedRegistry } from './feed-registry.js';
import { Schedule } from './schedule.js';

@Global()
@Module({ providers: [Events, FeedRegistry, Schedule], exports: [Events, FeedRegistry, Schedule] })
export class EventsModule {}

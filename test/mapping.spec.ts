import { AutoMap } from '@automapper/classes';
import { createMap, type MappingProfile } from '@automapper/core';
import { Controller, Get, Injectable, type ModuleMetadata } from '@nestjs/common';
import { HTTP_CODE_METADATA, INTERCEPTORS_METADATA } from '@nestjs/common/constants.js';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { describe, expect, it, vi } from 'vitest';
import { TextField } from '../src/common/mapping/fields.js';
import { MappedResponse } from '../src/common/mapping/mapped-routes.js';
import { MappingModule } from '../src/common/mapping/mapping.module.js';
import { Profile } from '../src/common/mapping/profile.js';
import { shareServer } from './support/app.js';
import { routesOf } from './support/routes.js';

const startShared = shareServer();

class Pet {
  @AutoMap(() => String) name!: string;
}

class PetDto {
  @TextField() name!: string;
  @TextField({ nullable: true }) nickname!: string | null;
}

async function boot(metadata: ModuleMetadata) {
  const module = await Test.createTestingModule({ imports: [MappingModule], ...metadata }).compile();
  await module.createNestApplication(new FastifyAdapter()).init();
}

describe('the start', () => {
  it('stops at a route whose mapping is missing', async () => {
    @Controller()
    class PetsController {
      @Get()
      @MappedResponse(Pet, PetDto)
      get() {
        return new Pet();
      }
    }
    await expect(boot({ controllers: [PetsController] })).rejects.toThrow('No profile maps Pet to PetDto.');
  });

  it('stops at a member that is neither mapped nor ignored', async () => {
    @Injectable()
    class PetProfile extends Profile {
      get profile(): MappingProfile {
        return (mapper) => void createMap(mapper, Pet, PetDto);
      }
    }
    await expect(boot({ providers: [PetProfile] })).rejects.toThrow(
      'PetDto.nickname is neither mapped from Pet nor ignored.',
    );
  });
});

describe('every route', () => {
  it('maps what it returns, so that no entity escapes', async () => {
    const { app } = await startShared();
    const unmapped = routesOf(app).filter(
      ({ handler }) =>
        ![202, 204, 302].includes(Reflect.getMetadata(HTTP_CODE_METADATA, handler)) &&
        !(Reflect.getMetadata(INTERCEPTORS_METADATA, handler) ?? []).some((type: any) =>
          String(type).includes('mapper'),
        ),
    );
    expect(unmapped.map(({ name }) => name).sort()).toEqual([
      'DELETE /compat/*',
      'GET /',
      'GET /assets/:file',
      'GET /client.js',
      'GET /compat/*',
      'GET /docs',
      'GET /docs/:file',
      'GET /events',
      'GET /export',
      'GET /health',
      'GET /manifest.webmanifest',
      'GET /mcp',
      'GET /metrics',
      'GET /openapi.json',
      'GET /recurrence',
      'GET /service-worker.js',
      'PATCH /compat/*',
      'POST /compat/*',
      'POST /graphql',
      'POST /mcp',
      'PROPFIND /',
      'PROPFIND /.well-known/caldav',
      'PROPFIND /dav/*',
      'PUT /compat/*',
    ]);
  });

  it('maps without complaint from AutoMapper', async () => {
    const { api } = await startShared();
    const complaint = vi.spyOn(console, 'error');
    await api.change(await api.add('Quiet'), {});
    expect(complaint).not.toHaveBeenCalled();
  });
});

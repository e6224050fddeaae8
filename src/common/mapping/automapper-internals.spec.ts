import { AutoMap, classes } from '@automapper/classes';
import { createMap, createMapper } from '@automapper/core';
import { MapInterceptor } from '@automapper/nestjs';
import { describe, expect, it } from 'vitest';
import { copyMembers, listMappings, withClassNames } from './automapper-internals.js';

class Pet {
  @AutoMap(() => String) name!: string;
}

class Dog {
  @AutoMap(() => String) name!: string;
  @AutoMap(() => String) breed!: string;
}

describe('what we take AutoMapper to do', () => {
  it('lists its mappings, and what each leaves out', () => {
    const mapper = createMapper({ strategyInitializer: classes() });
    createMap(mapper, Pet, Dog);

    expect(listMappings(mapper)).toEqual([{ source: Pet, destination: Dog, uncovered: ['breed'] }]);
  });

  it('maps the members that are copied to another class', () => {
    class Breed {
      breed?: string;
    }
    copyMembers(Dog, Breed, (name) => name === 'breed');
    const mapper = createMapper({ strategyInitializer: classes() });
    createMap(mapper, Dog, Breed);

    expect({ ...mapper.map({ name: 'Rex', breed: 'Collie' }, Dog, Breed) }).toEqual({ breed: 'Collie' });
  });
});

it('keeps apart the interceptors of classes that differ only in name', () => {
  const named = (name: string) => Object.defineProperty(class extends Object {}, 'name', { value: name });
  const [first, second, dto] = [named('First'), named('Second'), named('Dto')];

  expect(MapInterceptor(first, dto)).toBe(MapInterceptor(second, dto));
  expect(MapInterceptor(first, dto, withClassNames(first, dto))).not.toBe(
    MapInterceptor(second, dto, withClassNames(second, dto)),
  );
});

import { describe, expect, it, vi } from 'vitest';
import { TextField } from './fields.js';
import { validate } from './validation.js';

const tidy = vi.fn((text: string) => text);

class SampleDto {
  @TextField({ optional: true, min: 2, max: 3 })
  name?: string;

  @TextField({ optional: true, array: 2, tidy })
  tags?: string[];
}

describe('validation', () => {
  it('does not walk through a value of the wrong type', async () => {
    const get = vi.fn(() => []);
    const watched = Object.defineProperty({}, 'inner', { get, enumerable: true });
    await expect(validate(SampleDto, { name: [[watched]] })).rejects.toThrow('name must be text');
    expect(get).not.toHaveBeenCalled();
  });

  it('does not look at the items of an array that is too long', async () => {
    await expect(validate(SampleDto, { tags: ['a', 'b', 'c'] })).rejects.toThrow('at most 2 items');
    expect(tidy).not.toHaveBeenCalled();
  });

  it('drops an undefined field, so that it overrides no default', async () => {
    expect({ name: 'Ann', ...(await validate(SampleDto, { name: undefined })) }).toEqual({ name: 'Ann' });
  });

  it('counts characters at both limits', async () => {
    await expect(validate(SampleDto, { name: '😀' })).rejects.toThrow('at least 2');
    await expect(validate(SampleDto, { name: '😀😀😀' })).resolves.toEqual({ name: '😀😀😀' });
    await expect(validate(SampleDto, { name: '😀aaa' })).rejects.toThrow('at most 3');
  });
});

import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

describe('the services', () => {
  it('each have a spec beside them', () => {
    const files = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' });
    const services = files.filter((file) => file.endsWith('.service.ts'));

    const withoutSpec = services.filter((file) => !files.includes(file.replace(/\.ts$/, '.spec.ts')));

    expect(services).not.toEqual([]);
    expect(withoutSpec).toEqual([]);
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Pace } from '../../common/time/pace.js';
import { contentDigest, digest } from './fingerprint.js';

describe("a record's digest", () => {
  it('is that of its JSON, as earlier imports stored it, though it is hashed in pieces', async () => {
    const members = fc.dictionary(fc.string(), fc.option(fc.jsonValue({ maxDepth: 2 }), { nil: undefined }));
    const comment = members.map((more) => ({ ...more, body: 'é😀' }));
    const same = fc.asyncProperty(
      members,
      fc.array(comment),
      fc.boolean(),
      async (fields, comments, inside) => {
        const todo = inside ? { ...fields, comments } : fields;
        const record = { line: 1, todo: todo as object, comments };
        expect(await contentDigest(record, undefined, new Pace())).toBe(
          digest(JSON.stringify([undefined, [todo, comments]])),
        );
      },
    );
    await fc.assert(same, { seed: 6, numRuns: 60 });
  });
});

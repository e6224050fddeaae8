import { describe, expect, it } from 'vitest';
import { setClock, start } from './support/app.js';
import { refusal } from './support/client.js';

describe("changing one's e-mail address", () => {
  it('is refused after ten attempts, whether or not the next address is free', async () => {
    const { signUp } = await start();
    const [ann, bob] = [await signUp('ann'), await signUp('bob')];
    setClock(Date.now());
    const answers = await Promise.all(
      Array.from({ length: 12 }, () => ann.patch('/users/me', { email: bob.email })),
    );
    const free = await ann.patch('/users/me', { email: 'free@example.com' });

    expect(answers.map(({ status }) => status).sort()).toEqual([...Array(10).fill(409), 429, 429]);
    expect([...refusal(free), free.headers['retry-after']]).toEqual([429, 'too_many_attempts', '900']);
    await ann.ok('PATCH', '/users/me', { email: ann.email, name: 'Anna' });
    await bob.ok('PATCH', '/users/me', { email: 'free@example.com' });
  });
});

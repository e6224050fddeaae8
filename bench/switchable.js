// Tickbox, with a route that hands one group of its prepared SQL back to plain TypeORM: see prepared.js.
import { readSettings } from '../dist/common/config/settings.js';
import { PreparedSql } from '../dist/common/database/prepared/prepared-sql.js';
import { createApp } from '../dist/create-app.js';

const [, port, , database] = process.argv.slice(2);
const app = await createApp(readSettings({ database }));
const prepared = app.get(PreparedSql);
let plainGroup;
let plainCalls = 0;

/** Each method's group, and its plain form. */
const PLAIN = {
  getMany: [
    (_, name) => name.split(':')[0],
    async (_, __, build, parameters) => {
      const query = build();
      const { entities, raw } = await query
        .addSelect(query.alias)
        .setParameters(parameters)
        .getRawAndEntities();
      return entities.map((entity, index) => Object.assign(entity, raw[index].signInId && raw[index]));
    },
  ],
  getRawMany: [
    (_, name) => name.split(':')[0],
    (_, __, build, parameters) => build().setParameters(parameters).getRawMany(),
  ],
  insert: [() => 'insert', (repository, values) => repository.save(values)],
  update: [
    () => 'update',
    (repository, before, after) =>
      repository.update(
        before.id,
        Object.fromEntries(Object.entries(after).filter(([name, value]) => value !== before[name])),
      ),
  ],
};

for (const [method, [getGroup, plain]] of Object.entries(PLAIN)) {
  const original = prepared[method].bind(prepared);
  prepared[method] = (...args) => {
    if (getGroup(...args) !== plainGroup) return original(...args);
    plainCalls++;
    return plain(...args);
  };
}
// It answers with how many calls have gone to plain TypeORM since it was last asked.
app
  .getHttpAdapter()
  .getInstance()
  .get('/plain/:group', ({ params }) => {
    const calls = plainCalls;
    [plainGroup, plainCalls] = [params.group, 0];
    return calls;
  });
await app.listen(port, '127.0.0.1');

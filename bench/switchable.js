// Tickbox, with a route that hands one group of its prepared SQL back to plain TypeORM: see prepared.js.
import { readSettings } from '../dist/common/config/settings.js';
import { PreparedSql } from '../dist/common/database/prepared/prepared-sql.js';
import { createApp } from '../dist/create-app.js';

const [, port, , database] = process.argv.slice(2);
const app = await createApp(readSettings({ database }));
const prepared = app.get(PreparedSql);
let plainGroup;

/** Each method's group, and its plain form. */
const byName = (_, name) => name.split(':')[0];
const PLAIN = {
  getMany: [
    byName,
    async (_, __, build, parameters) => {
      const query = build();
      const { entities, raw } = await query
        .addSelect(query.alias)
        .setParameters(parameters)
        .getRawAndEntities();
      return entities.map((entity, index) => Object.assign(entity, raw[index].signInId && raw[index]));
    },
  ],
  getRawMany: [byName, (_, __, build, parameters) => build().setParameters(parameters).getRawMany()],
  insertSelected: [
    byName,
    async (repository, _, __, build, { ids, ...others }) =>
      repository.insert(
        await build()
          .setParameters({ ...others, ids: JSON.stringify(ids) })
          .getRawMany(),
      ),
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

for (const [method, [groupOf, plain]] of Object.entries(PLAIN)) {
  const original = prepared[method].bind(prepared);
  prepared[method] = (...args) => (groupOf(...args) === plainGroup ? plain : original)(...args);
}
app
  .getHttpAdapter()
  .getInstance()
  .get('/plain/:group', ({ params }) => (plainGroup = params.group));
await app.listen(port, '127.0.0.1');

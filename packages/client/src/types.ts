import type { components } from './schema.generated.js';

export type Schemas = components['schemas'];
export type Todo = Schemas['TodoDto'];
export type List = Schemas['ListDto'];
export type Comment = Schemas['CommentDto'];
export type User = Schemas['UserDto'];
export type Grant = Schemas['GrantDto'];
export type Problem = Schemas['ProblemDto'];

type TypedChange<Type, Data> = { type: Type; id: number } & ({ op: 'upsert'; data: Data } | { op: 'delete' });
export type Change = TypedChange<'todo', Todo> | TypedChange<'list', List> | TypedChange<'comment', Comment>;

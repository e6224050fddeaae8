import { InvalidInput } from '../../../common/http/problem.js';
import { locateError } from '../../../common/mapping/nested-fields.js';
import { User } from '../../../users/user.entity.js';

/** The users of the scenario that is being seeded, by address. */
export class ScenarioUsers {
  private readonly users = new Map<string, User>();

  add(user: User): void {
    this.users.set(user.email ?? '', user);
  }

  /** `path` is where the scenario names the address. */
  get(email: string, path: string): User {
    const user = this.users.get(email.trim().toLowerCase());
    if (!user) throw InvalidInput.at(path, `names ${email}, who is not among the users`);
    return user;
  }
}

/** Does the work for one part of a scenario, so that a refusal names that part. */
export function atPath<T>(path: string, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    throw locateError(error, path);
  });
}

import pLimit, { type LimitFunction } from 'p-limit';

/** Runs a bounded number of jobs at once. A user's jobs run one after another, so one user takes at most one place. */
export class FairQueue {
  private readonly shared: LimitFunction;
  private readonly users = new Map<number, { queue: LimitFunction; jobs: number }>();

  constructor(places: number) {
    this.shared = pLimit(places);
  }

  /** How many of the user's jobs are running or waiting. */
  count(userId: number): number {
    return this.users.get(userId)?.jobs ?? 0;
  }

  async run<Result>(userId: number, job: () => Promise<Result>): Promise<Result> {
    const user = this.users.get(userId) ?? { queue: pLimit(1), jobs: 0 };
    this.users.set(userId, user);
    user.jobs++;
    try {
      return await user.queue(() => this.shared(job));
    } finally {
      if (--user.jobs === 0) this.users.delete(userId);
    }
  }
}

import { Injectable } from '@nestjs/common';

/** Search words that have not been found yet, by todo id. */
export type MissingWords = Map<number, string[]>;

/** What the todos need to know from a later feature that keeps data of its own about them. */
export interface TodoExtension {
  /** Whether someone has added something to any of these todos, such as a comment, that deleting them would lose. */
  hasAdditions?(todoIds: number[]): Promise<boolean>;
  /** Days on which this todo's series has no occurrence. */
  findExcludedDays?(todoId: number): Promise<string[]>;
  /** Looks for the words in each todo's comments, and returns those that are still missing. */
  searchComments?(missing: MissingWords): Promise<MissingWords>;
}

/** A feature registers its extension here in `onModuleInit`. Each method asks all that implement it. */
@Injectable()
export class TodoExtensions implements Required<TodoExtension> {
  private readonly extensions: TodoExtension[] = [];

  register(extension: TodoExtension): void {
    this.extensions.push(extension);
  }

  async hasAdditions(todoIds: number[]): Promise<boolean> {
    for (const extension of this.extensions) if (await extension.hasAdditions?.(todoIds)) return true;
    return false;
  }

  async findExcludedDays(todoId: number): Promise<string[]> {
    const days: string[][] = [];
    for (const extension of this.extensions) days.push((await extension.findExcludedDays?.(todoId)) ?? []);
    return days.flat();
  }

  async searchComments(missing: MissingWords): Promise<MissingWords> {
    for (const extension of this.extensions) missing = (await extension.searchComments?.(missing)) ?? missing;
    return missing;
  }
}

import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aDraft, ann } from '../../../test/support/samples.js';
import { Forbidden } from '../../common/http/problem.js';
import { ListsService } from '../../lists/lists.service.js';
import { WarningList } from '../formats/warning-list.js';
import { NewTodosService } from './new-todos.service.js';

describe('NewTodosService', () => {
  it.each([false, true])('refuses a list that the user may not edit (dry run: %s)', async (dryRun) => {
    const { service, mock } = await createUnit(NewTodosService);
    mock(ListsService).assertCanEdit.calledWith(ann, 4).mockRejectedValue(new Forbidden('Read only.'));
    const drafts = { todos: [aDraft({ title: 'Milk' })], lists: [] };

    await expect(service.findNew(ann, drafts, { listId: 4, dryRun }, new WarningList())).rejects.toThrow(
      Forbidden,
    );
  });
});

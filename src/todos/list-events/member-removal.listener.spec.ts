import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { outlineOf, subtasksOf } from '../../../test/support/outline.js';
import { aList, ann, bob } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { MemberLeaving, MemberLeft } from '../../lists/list.events.js';
import { ListsService } from '../../lists/lists.service.js';
import { MemberRemovalListener } from './member-removal.listener.js';

describe('MemberRemovalListener', () => {
  it.each([new MemberLeaving(3, bob.id, ann), new MemberLeft(3, bob.id, ann.id)])(
    'unassigns the todos of a member at %o',
    async (event) => {
      const { module, mock } = await createUnit(MemberRemovalListener);
      await module.init();
      mock(ListsService).get.mockResolvedValue(aList());
      const { todos } = outlineOf(
        mock,
        { assigneeId: ann.id },
        ...subtasksOf(1, 120, { assigneeId: bob.id }),
      );

      await module.get(Events).publish(event);

      expect(todos.flatMap(({ assigneeId }) => assigneeId ?? [])).toEqual([ann.id]);
    },
  );
});

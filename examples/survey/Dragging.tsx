import type { ReactNode } from 'react';
import {
  DndContext,
  DragOverlay,
  KeyboardSensor,
  PointerSensor,
  closestCenter,
  useSensor,
  useSensors,
  type Announcements,
  type DragEndEvent,
} from '@dnd-kit/core';
import { moveRow, type FormFieldInterface } from 'keypath-form';
import { keepingFocus } from './focus';
import { gapId } from './Gap';
import { toNextGap } from './keyboard';
import type { Page } from './survey';
import { placeOf } from './wording';

type Pages = FormFieldInterface<Page[]>;
type Drag = Pick<DragEndEvent, 'active' | 'over'>;

/** The arguments of `moveRow` for a drag. There are none if a colleague has removed the question meanwhile. */
function moveOf(pages: Pages, { active, over }: Drag) {
  const lists = pages.items().map((page) => page.field('questions'));
  const question = lists.flatMap((list) => list.items()).find(({ key }) => key === active.id);
  if (!question) return undefined;

  for (const list of lists) {
    const rows = list.items();
    for (let gap = 0; gap <= rows.length; gap++) {
      if (gapId(list, gap) !== over?.id) continue;
      return { question, list, index: rows.slice(0, gap).filter(({ key }) => key !== question.key).length };
    }
  }
  return undefined;
}

export function Dragging({ pages, children }: { pages: Pages; children: ReactNode }) {
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: toNextGap, scrollBehavior: 'auto' }),
  );

  // Nothing is written before the drop, so a drag is one step to undo, and no autosave sends half of it.
  function drop(drag: Drag) {
    const move = moveOf(pages, drag);
    if (move) keepingFocus(() => moveRow(move.question, move.list, move.index));
  }

  const announcements: Announcements = {
    onDragStart: () => 'Picked up the question.',
    onDragOver(drag) {
      const move = moveOf(pages, drag);
      return move && `Over ${placeOf(`${move.list.keypath}.${move.index}`)}.`;
    },
    onDragEnd: () => 'Dropped the question.',
    onDragCancel: () => 'The question stays where it was.',
  };

  return (
    <DndContext sensors={sensors} collisionDetection={closestCenter} accessibility={{ announcements }} onDragEnd={drop}>
      {children}
      <DragOverlay className="survey-dragged" dropAnimation={null}>
        ⠿ Drop the question on a line
      </DragOverlay>
    </DndContext>
  );
}

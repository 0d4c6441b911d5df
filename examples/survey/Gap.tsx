import { useDndContext, useDroppable } from '@dnd-kit/core';
import type { FormFieldInterface } from 'keypath-form';
import type { Question } from './survey';

type List = FormFieldInterface<Question[]>;

export const gapId = (list: List, index: number) => `${list.keypath}.${index}`;

/** A place to drop a question. `below` is the key of the question above it. */
export function Gap({ list, index, below }: { list: List; index: number; below?: string }) {
  const { active } = useDndContext();
  // The gaps above and below the dragged question are the same place.
  const { setNodeRef, isOver } = useDroppable({ id: gapId(list, index), disabled: !!active && active.id === below });

  return <div ref={setNodeRef} className={isOver ? 'survey-gap over' : 'survey-gap'} />;
}

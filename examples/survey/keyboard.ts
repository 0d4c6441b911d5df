import type { KeyboardCoordinateGetter } from '@dnd-kit/core';

const directions: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** An arrow key takes the dragged question to the next gap, on whichever page that is. */
export const toNextGap: KeyboardCoordinateGetter = (event, { currentCoordinates, context }) => {
  const { over, collisionRect, droppableContainers, droppableRects } = context;
  const direction = directions[event.code];
  if (!direction || !over || !collisionRect) return undefined;
  event.preventDefault();

  const gaps = droppableContainers
    .getEnabled()
    .flatMap(({ id }) => droppableRects.get(id) ?? [])
    .sort((one, other) => one.top - other.top);
  const next = gaps[gaps.findIndex(({ top }) => top === over.rect.top) + direction];
  return next && { x: currentCoordinates.x, y: next.top + (next.height - collisionRect.height) / 2 };
};

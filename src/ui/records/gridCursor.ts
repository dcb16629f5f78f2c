/** The table's cursor, and the block of cells between it and its anchor. */
export interface GridPlace {
  readonly position: number;
  readonly column: number;
}

export interface GridCursor extends GridPlace {
  readonly anchor: GridPlace;
}

export interface GridShape {
  readonly rows: number;
  readonly columns: number;
  readonly pageRows: number;
}

export function cursorAt(place: GridPlace, anchor: GridPlace = place): GridCursor {
  return {
    position: place.position,
    column: place.column,
    anchor: { position: anchor.position, column: anchor.column },
  };
}

/** Where a key leads; null for a key that is no move. */
export function placeAfter(key: string, { position, column }: GridPlace, shape: GridShape): GridPlace | null {
  const steps: Partial<Record<string, [number, number]>> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-shape.pageRows, 0],
    PageDown: [shape.pageRows, 0],
    Home: [-Infinity, 0],
    End: [Infinity, 0],
  };
  const step = steps[key];
  const within = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));
  return step
    ? { position: within(position + step[0], shape.rows), column: within(column + step[1], shape.columns) }
    : null;
}

/** Both ends are included. */
export function blockOf({ position, column, anchor }: GridCursor): { first: GridPlace; last: GridPlace } {
  return {
    first: { position: Math.min(position, anchor.position), column: Math.min(column, anchor.column) },
    last: { position: Math.max(position, anchor.position), column: Math.max(column, anchor.column) },
  };
}

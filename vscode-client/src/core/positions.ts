import type { Position, Range } from './protocol';

/** VS Code's own positions and ranges do not serialise as the protocol's. */
export function plainPosition({ line, character }: Position): Position {
  return { line, character };
}

export function plainRange({ start, end }: Range): Range {
  return { start: plainPosition(start), end: plainPosition(end) };
}

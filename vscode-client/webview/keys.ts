import type { Gesture, ScanModel } from '../src/core/scanModel';
import type { Grid } from './grid';

export interface KeyActions {
  choose(position: number, gesture: Gesture): void;
  chooseAll(): void;
  moveTo(gap: number): void;
  nextFinding(step: 1 | -1): void;
  editLabel(): void;
  /** Makes a part of the selection, or applies the proposals. */
  confirm(): void;
  toggleAccepted(): void;
  propose(): void;
  escape(): void;
}

/** Whether a key writes something. Windows tells of AltGr, as in a Czech "[", as Ctrl with Alt. */
export function isTyping({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return (/^\S$/u.test(key) || key === 'Dead') && !metaKey && ctrlKey === altKey;
}

/** Does what a key means among the thumbnails; false if it means nothing. */
export function takeKey(
  event: KeyboardEvent,
  model: ScanModel,
  grid: Grid,
  actions: KeyActions,
): boolean {
  const { key, shiftKey, altKey } = event;
  const control = event.ctrlKey || event.metaKey;
  const { position, selection } = model;
  const destination = new Map([
    ['ArrowLeft', position - 1],
    ['ArrowRight', position + 1],
    ['ArrowUp', position - grid.tiling.columns],
    ['ArrowDown', position + grid.tiling.columns],
    ['PageUp', position - grid.screenful],
    ['PageDown', position + grid.screenful],
    ['Home', 0],
    ['End', Infinity],
  ]).get(key);
  if (altKey) {
    if (key === 'ArrowUp') actions.moveTo((selection[0]?.index ?? 0) - 1);
    else if (key === 'ArrowDown') actions.moveTo((selection.at(-1)?.index ?? 0) + 2);
    else return false;
  } else if (destination !== undefined && !(control && key.startsWith('Page'))) {
    actions.choose(destination, shiftKey ? 'extend' : 'only');
  } else if (control) {
    if (key === 'Enter') actions.confirm();
    else if (key === 'a') actions.chooseAll();
    else return false;
  } else if (key === 'Enter' || key === 'F2') actions.editLabel();
  else if (key === 'F8') actions.nextFinding(shiftKey ? -1 : 1);
  else if (key === 'F4') actions.propose();
  else if (key === ' ') actions.toggleAccepted();
  else if (key === 'Escape') actions.escape();
  else return false;
  return true;
}

import type { PageChange } from './protocol';
import type { Strings } from './strings';

const HEAD = 8;
const TAIL = 3;

/** A line for each page. Of a long list, the two ends show whether a series comes out right. */
export function previewLines(pages: readonly PageChange[], text: Strings): string[] {
  const line = ({ oldIndex, newIndex, oldLabel, newLabel }: PageChange) => {
    const shown = (label: string | undefined, absent: string) =>
      label === '' ? text.noLabel : (label ?? absent);
    const change = `${shown(oldLabel, text.newPage)} → ${shown(newLabel, text.removedPage)}`;
    return text.scan((newIndex ?? oldIndex ?? 0) + 1, change);
  };
  if (pages.length <= HEAD + TAIL + 1) return pages.map(line);
  return [
    ...pages.slice(0, HEAD).map(line),
    text.moreLines(pages.length - HEAD - TAIL),
    ...pages.slice(-TAIL).map(line),
  ];
}

import type { Page } from './protocol';
import type { Strings } from './strings';

const NAMED_RUNS = 4;

/**
 * The indexes that a command from the palette acts on. A click in the view puts the cursor on a
 * selected page, so a cursor on another page has been moved since.
 */
export function pagesInSight(
  atCursor: readonly number[],
  selectedInOpenView: readonly number[],
): readonly number[] {
  const agree = atCursor.length <= 1 && atCursor.every((page) => selectedInOpenView.includes(page));
  return agree ? selectedInOpenView : atCursor;
}

/** Names pages, given in their order, with neighbours as one run: "s. 1–3 (skeny 5–7)". */
export function pageNames(pages: readonly Page[], text: Strings): string {
  const runs: { first: Page; last: Page }[] = [];
  for (const page of pages) {
    const run = runs.at(-1);
    if (run?.last.index === page.index - 1) run.last = page;
    else runs.push({ first: page, last: page });
  }
  const label = (page: Page) => (page.label?.trim() ? page.label : text.noLabel);
  const names = runs.map(({ first, last }) =>
    first === last
      ? text.onePage(label(first), first.index + 1)
      : text.pageRun(label(first), label(last), first.index + 1, last.index + 1),
  );
  return names.length <= NAMED_RUNS
    ? names.join(', ')
    : `${[...names.slice(0, NAMED_RUNS - 1), '…', names.at(-1)].join(', ')}; ${text.pageTotal(pages.length)}`;
}

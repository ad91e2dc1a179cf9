import type { Page } from '../core/protocol';
import type { Row } from '../core/rows';
import { text } from '../settings';
import type { Context } from './context';
import { BookEdit } from './bookEdit';
import { Prompts } from './prompts';

/** The menu of the scans passes an object that is no row. */
type PageCommand = (
  context: Context,
  clicked?: Row | object,
  selected?: readonly Row[],
) => Promise<void>;

type Action = (edit: BookEdit, pages: [Page, ...Page[]], prompts: Prompts) => Promise<void>;

/** Runs an action on the rows of a context menu; from the palette, on the pages in sight. */
function onPages(action: Action): PageCommand {
  return async (context, clicked, selected) => {
    const targets = context.pages.targets(
      selected ?? (clicked && 'path' in clicked ? [clicked] : []),
    );
    const edit = await BookEdit.begin(context, targets.length > 0);
    const [first, ...rest] = targets.length > 0 ? targets : await edit.pagesInSight();
    if (first) await action(edit, [first, ...rest], new Prompts(edit.names([first, ...rest])));
  };
}

const indexes = (pages: readonly Page[]) => pages.map((page) => page.index);

const askLabel = onPages(async (edit, pages, prompts) => {
  const [first] = pages;
  const single = pages.length === 1;
  const label = await prompts.text(single ? text().label : text().firstLabel, first.label);
  if (!label?.trim()) return;
  if (single) await edit.apply('dmf.setLabel', { page: first.index, label });
  else await edit.apply('dmf.renumber', { pages: indexes(pages), label });
});

/** The key passes "focused". */
export async function editLabel(
  context: Context,
  clicked?: Row | object | 'focused',
  selected?: readonly Row[],
): Promise<void> {
  if (clicked === 'focused') await askLabel(context, undefined, await context.pages.focusedRows());
  else await askLabel(context, clicked, selected);
}

export const renumber = onPages(async (edit, chosen, promptsOfChosen) => {
  const pages = chosen.length > 1 ? chosen : await askRun(edit, chosen[0], promptsOfChosen);
  if (!pages) return;
  const prompts = new Prompts(edit.names(pages));
  const scheme = await prompts.choose((await edit.choices()).schemes, text().chooseScheme);
  const label = scheme && (await prompts.text(text().firstLabel, scheme.value));
  if (label) await edit.confirmed('dmf.renumber', { pages: indexes(pages), label }, prompts.title);
});

async function askRun(edit: BookEdit, first: Page, prompts: Prompts): Promise<Page[] | undefined> {
  const ends = edit.pages
    .slice(first.index)
    .map((page) => ({ name: edit.caption(page), index: page.index }))
    .reverse();
  const last = await prompts.choose(ends, text().renumberUpTo);
  return last && edit.pages.slice(first.index, last.index + 1);
}

export async function numberUnprinted(context: Context): Promise<void> {
  await (await BookEdit.begin(context, false)).confirmed('dmf.numberUnprinted', {});
}

export const setPageType = onPages(async (edit, pages, prompts) => {
  const type = await prompts.choose((await edit.choices()).pageTypes, text().chooseType);
  if (type) await edit.apply('dmf.setPageType', { pages: indexes(pages), type: type.value });
});

export const setRepresentativePage = onPages(async (edit, pages, prompts) => {
  if (pages.length > 1) throw new Error(text().onePageOnly);
  await edit.confirmed('dmf.setRepresentativePage', { page: pages[0].index }, prompts.title);
});

export const insertPages = onPages(async (edit, pages, prompts) => {
  const places = [
    { name: text().afterSelection, before: Math.max(...indexes(pages)) + 1 },
    { name: text().beforeSelection, before: pages[0].index },
  ];
  const place = await prompts.choose(places, text().insertWhere);
  const count = place && (await prompts.number(text().insertCount, 1));
  if (!place || !count) return;
  const type = await prompts.choose((await edit.choices()).pageTypes, text().chooseType);
  if (!type) return;
  const label = await prompts.text(text().insertLabel);
  if (label === undefined) return;
  await edit.confirmed(
    'dmf.insertPages',
    { before: place.before, count, type: type.value, label: label.trim() || undefined },
    `${place.name}: ${prompts.title}`,
  );
});

export const removePages = onPages((edit, pages, prompts) =>
  edit.confirmed('dmf.removePages', { pages: indexes(pages) }, prompts.title),
);

export const movePages = onPages(async (edit, pages, prompts) => {
  const moved = new Set(indexes(pages));
  const places = [
    ...edit.pages
      .filter((page) => !moved.has(page.index))
      .map((page) => ({ name: text().beforePage(edit.caption(page)), before: page.index })),
    { name: text().toTheEnd, before: edit.pages.length },
  ];
  const place = await prompts.choose(places, text().moveWhere);
  const ways = [
    { name: text().labelsTravel, labelsStay: false },
    { name: text().labelsStay, labelsStay: true },
  ];
  const way = place && (await prompts.choose(ways, text().moveLabels));
  if (!place || !way) return;
  await edit.apply('dmf.movePages', {
    pages: [...moved],
    before: place.before,
    labelsStay: way.labelsStay,
  });
});

/** Dragged pages take the place of the one they are dropped on. Below the list is its end. */
export async function dropPages(
  context: Context,
  dragged: readonly Row[],
  onto?: Row,
): Promise<void> {
  const pages = indexes(context.pages.targets(dragged));
  const [target] = context.pages.targets(onto ? [onto] : []);
  if (pages.length === 0 || (onto && (!target || pages.includes(target.index)))) return;
  const edit = await BookEdit.begin(context, true);
  const downwards = target && target.index > Math.min(...pages);
  const before = target ? target.index + (downwards ? 1 : 0) : edit.pages.length;
  await edit.apply('dmf.movePages', { pages, before });
}

export const addPart = onPages(async (edit, pages, prompts) => {
  const kind = await prompts.choose((await edit.choices()).partKinds, text().choosePart);
  if (!kind) return;
  const type =
    kind.types.length > 0 ? await prompts.choose(kind.types, text().choosePartType) : null;
  if (type === undefined) return;
  const title = await prompts.text(text().partTitle);
  if (title === undefined) return;
  await edit.apply('dmf.addPart', {
    kind: kind.value,
    pages: indexes(pages),
    title,
    type: type?.value,
  });
});

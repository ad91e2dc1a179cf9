import type { PartDetails } from '../core/protocol';
import type { Row } from '../core/rows';
import { text } from '../settings';
import { BookEdit } from './bookEdit';
import type { Context } from './context';
import { Prompts } from './prompts';

type Action = (
  edit: BookEdit,
  part: readonly number[],
  details: PartDetails,
  prompts: Prompts,
) => Promise<void>;

/** Runs an action on the row of a context menu; from a key, on the focused row. */
function onPart(action: Action): (context: Context, clicked?: Row) => Promise<void> {
  return async (context, clicked) => {
    const row = clicked ?? (await context.structure.focusedRows())[0];
    if (!row) return;
    const edit = await BookEdit.begin(context, true);
    const details = await edit.part(row.path);
    if (!details.editable) throw new Error(text().notAPart);
    await action(edit, row.path, details, new Prompts(row.label));
  };
}

export const renamePart = onPart(async (edit, part, details, prompts) => {
  const title = await prompts.text(text().partTitle, details.title);
  if (title !== undefined) await edit.apply('dmf.editPart', { part, title });
});

export const retypePart = onPart(async (edit, part, details, prompts) => {
  if (details.types.length === 0) throw new Error(text().partHasNoType);
  const type = await prompts.choose(details.types, text().choosePartType);
  if (type) await edit.apply('dmf.editPart', { part, type: type.value });
});

export const changePartRange = onPart(async (edit, part, { pages }, prompts) => {
  const choices = edit.pages.map((page) => ({ name: edit.caption(page), index: page.index }));
  const first = await prompts.choose(choices, text().partFirstPage, choices[pages[0] ?? 0]);
  if (!first) return;
  const present = choices[Math.max(first.index, pages.at(-1) ?? 0)];
  const last = await prompts.choose(choices.slice(first.index), text().partLastPage, present);
  if (last) await edit.apply('dmf.editPart', { part, from: first.index, to: last.index });
});

export const removePart = onPart((edit, part, _details, prompts) =>
  edit.confirmed('dmf.removePart', { part }, prompts.title),
);

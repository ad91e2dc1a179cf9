import * as vscode from 'vscode';
import { messageOf } from '../core/errors';
import type { NewBook } from '../core/protocol';
import { text } from '../settings';
import { openBook } from './books';
import { askSources, type CompleteSources, type Sources } from './bookSources';
import type { Context } from './context';
import { chooseRecord } from './importRecord';
import { cancellable } from './packageCall';
import { completeWorkshop } from './workshop';

/** A form that was closed or refused comes back as it was. */
let sources: Sources = {};

export async function newBook(context: Context): Promise<void> {
  for (;;) {
    const chosen = await askSources(sources);
    if (!chosen || !(await completeWorkshop(context, chosen.output))) return;
    let made: NewBook | undefined;
    try {
      made = await create(context, chosen);
    } catch (error) {
      // A refusal names files, and a notification would cut them off.
      const options = { modal: true, detail: messageOf(error) };
      if (await vscode.window.showErrorMessage(text().notCreated, options, text().backToForm))
        continue;
    }
    if (made) {
      sources = { output: chosen.output };
      await showOutcome(context, made);
    }
    return;
  }
}

async function create(
  context: Context,
  chosen: CompleteSources,
  record?: number,
): Promise<NewBook | undefined> {
  const { output: uri, ...rest } = chosen;
  const result = await cancellable(text().creatingPackage, (token) =>
    context.server.execute('dmf.newBook', { uri, ...rest, record }, token),
  );
  if (!result || !('records' in result)) return result;
  const picked = await chooseRecord(result.records);
  return picked === undefined ? undefined : create(context, chosen, picked);
}

async function showOutcome(context: Context, made: NewBook): Promise<void> {
  context.checked.add(made.folder);
  const detail = [made.summary, ...made.notes].join('\n\n');
  await vscode.window.showInformationMessage(
    text().created,
    { modal: true, detail },
    { title: text().openPackage, isCloseAffordance: true },
  );
  await openBook(context, vscode.Uri.parse(made.mets));
}

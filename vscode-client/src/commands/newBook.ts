import * as vscode from 'vscode';
import { messageOf } from '../core/errors';
import type { NewBook, Questions, RecordChoices } from '../core/protocol';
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

/** Calls again for as long as the server asks for more. */
async function create(context: Context, chosen: CompleteSources): Promise<NewBook | undefined> {
  const { output: uri, ...rest } = chosen;
  const answers: Record<string, string | number> = {};
  for (;;) {
    const result = await cancellable(text().creatingPackage, (token) =>
      context.server.execute('dmf.newBook', { ...answers, uri, ...rest }, token),
    );
    if (!result || 'mets' in result) return result;
    const more = 'records' in result ? await askRecord(result) : await askQuestions(result);
    if (!more) return undefined;
    Object.assign(answers, more);
  }
}

async function askRecord({ records }: RecordChoices): Promise<{ record: number } | undefined> {
  const record = await chooseRecord(records);
  return record === undefined ? undefined : { record };
}

async function askQuestions({ questions }: Questions): Promise<Record<string, string> | undefined> {
  const answers: Record<string, string> = {};
  for (const { key, name, hint, value } of questions) {
    const answer = await vscode.window.showInputBox({
      title: name,
      prompt: hint,
      value: value ?? '',
      ignoreFocusOut: true,
      validateInput: (typed) => (typed.trim() ? null : hint),
    });
    if (answer === undefined) return undefined;
    answers[key] = answer.trim();
  }
  return answers;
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

import * as vscode from 'vscode';
import { withoutIcons } from '../core/plainText';
import type { Workshop, WorkshopField } from '../core/protocol';
import { text } from '../settings';
import type { Context } from './context';
import { somewhereInPackage } from './packageCall';
import { Prompts } from './prompts';

/** Undefined stands for Escape, and an empty text for "later". */
async function askField(field: WorkshopField, title: string): Promise<string | undefined> {
  if (field.choices) {
    const later = { name: text().answerLater, value: '' };
    const present = field.choices.find(({ value }) => value === field.value);
    return (await new Prompts(title).choose([...field.choices, later], field.name, present))?.value;
  }
  const form = field.pattern ? new RegExp(`^(?:${field.pattern})$`, 'u') : undefined;
  const answer = await vscode.window.showInputBox({
    title,
    prompt: `${field.name}. ${field.hint}`,
    placeHolder: text().emptyForLater,
    value: field.value ?? '',
    ignoreFocusOut: true,
    validateInput: (typed) =>
      !typed.trim() || form?.test(typed.trim()) !== false ? null : field.hint,
  });
  return answer?.trim();
}

/** Asks what the settings above a folder lack, and keeps each answer. False when cancelled. */
export async function completeWorkshop({ server }: Context, uri: string): Promise<boolean> {
  const { fields } = await server.execute('dmf.workshop', { uri });
  const missing = fields.filter(({ required, value }) => required && !value);
  for (const [position, field] of missing.entries()) {
    const value = await askField(field, text().workshopQuestion(position + 1, missing.length));
    if (value === undefined) return false;
    if (value) await server.execute('dmf.workshop', { uri, values: { [field.key]: value } });
  }
  return true;
}

/** Lists the details, and changes the picked one, until the list is closed. */
export async function editWorkshop(context: Context, clicked?: unknown): Promise<void> {
  const uri = somewhereInPackage(context, clicked);
  let workshop: Workshop = await context.server.execute('dmf.workshop', { uri });
  for (;;) {
    const picked = await vscode.window.showQuickPick(
      workshop.fields.map((field) => ({
        field,
        label: field.name,
        description: withoutIcons(field.value ?? text().notGiven),
      })),
      { title: text().workshop, placeHolder: vscode.Uri.parse(workshop.file).fsPath },
    );
    if (!picked) return;
    const value = await askField(picked.field, text().workshop);
    if (value === undefined) continue;
    const values = { [picked.field.key]: value };
    workshop = await context.server.execute('dmf.workshop', { uri, values });
  }
}

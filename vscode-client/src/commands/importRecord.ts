import * as vscode from 'vscode';
import { plainPosition } from '../core/positions';
import type { ImportSource, RecordChoices } from '../core/protocol';
import { text } from '../settings';
import { requireBook, type Context } from './context';
import { Prompts } from './prompts';

export async function chooseRecord(records: RecordChoices['records']): Promise<number | undefined> {
  const choices = records.map(({ name, value }) => ({ name: `${value}. ${name}`, number: value }));
  return (await new Prompts(text().importRecord).choose(choices, text().chooseRecord))?.number;
}

async function askSource(): Promise<ImportSource | undefined> {
  const ways = [
    { name: text().fromFile, pasted: false },
    { name: text().fromClipboard, pasted: true },
  ];
  const way = await new Prompts(text().importRecord).choose(ways, text().whereIsRecord);
  if (!way) return undefined;
  if (way.pasted) return { text: await vscode.env.clipboard.readText() };
  const options = { title: text().sources.marc, openLabel: text().choose };
  const [file] = (await vscode.window.showOpenDialog(options)) ?? [];
  return file && { file: file.toString() };
}

/** Fills or refreshes the record at the cursor, else the book's own, after a preview. */
export async function importRecord(context: Context): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const inText = editor?.document.languageId === 'xml' ? editor : undefined;
  const document = inText?.document ?? (await requireBook(context));
  const cursor = inText?.selection.active;
  const source = await askSource();
  if (!source) return;
  const request = {
    ...source,
    uri: document.uri.toString(),
    version: document.version,
    position: cursor && plainPosition(cursor),
  };
  const run = (preview: boolean, record?: number) =>
    context.server.execute('dmf.import', { ...request, preview, record });
  let record: number | undefined;
  let preview = await run(true);
  if ('records' in preview) {
    record = await chooseRecord(preview.records);
    if (record === undefined) return;
    preview = await run(true, record);
  }
  if ('records' in preview) return;
  if (!preview.changed) {
    void vscode.window.showInformationMessage(text().recordIsCurrent);
    return;
  }
  const agreed = await context.previews.confirm({
    document,
    newText: preview.newText ?? '',
    title: preview.title,
    notes: preview.notes,
    leftOut: preview.leftOut,
  });
  if (agreed) await run(false, record);
}

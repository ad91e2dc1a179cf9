import type * as vscode from 'vscode';
import type { ActiveBook } from '../activeBook';
import type { ActiveDocument } from '../activeDocument';
import type { CheckedPackages } from '../checkedPackages';
import type { Page, Part } from '../core/protocol';
import type { ScansEditor } from '../scans/scansEditor';
import type { Server } from '../server/server';
import { text } from '../settings';
import type { OutlineView } from '../views/outlineView';
import type { Previews } from '../views/previews';

export interface Context {
  readonly server: Server;
  readonly active: ActiveDocument;
  readonly book: ActiveBook;
  readonly pages: OutlineView<Page>;
  readonly structure: OutlineView<Part>;
  readonly scans: ScansEditor;
  readonly previews: Previews;
  readonly checked: CheckedPackages;
}

/** What it throws is shown to the user. The other arguments are those that VS Code passes. */
export type Command = (context: Context, ...args: never[]) => Promise<void>;

/** The main METS of the book in sight. */
export async function requireBook({ book }: Context): Promise<vscode.TextDocument> {
  const document = await book.find();
  if (!document) throw new Error(text().openMets);
  return document;
}

export function requireDocument({ active }: Context): vscode.TextDocument {
  if (!active.document) throw new Error(text().notDmf);
  return active.document;
}

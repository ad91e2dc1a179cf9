import type * as vscode from 'vscode';
import type { ActiveDocument } from '../activeDocument';
import type { CheckedPackages } from '../checkedPackages';
import type { Page } from '../core/protocol';
import type { Server } from '../server/server';
import { text } from '../settings';
import type { OutlineView } from '../views/outlineView';

export interface Context {
  readonly server: Server;
  readonly active: ActiveDocument;
  readonly pages: OutlineView<Page>;
  readonly checked: CheckedPackages;
}

/** What it throws is shown to the user. The other arguments are those that VS Code passes. */
export type Command = (context: Context, ...args: never[]) => Promise<void>;

export function requireDocument({ active }: Context): vscode.TextDocument {
  if (!active.document) throw new Error(text().notDmf);
  return active.document;
}

import * as vscode from 'vscode';
import type { Outline } from './core/protocol';
import { Refresher } from './core/refresher';
import type { State } from './server/backend';
import type { Server } from './server/server';
import { onSettingChange, SECTION } from './settings';
import { onDidChangeTabs, visibleFiles } from './tabs';

const AFTER_TYPING_MS = 400;
const SOON_MS = 50;

/** What the server last said of a book. */
export interface BookSnapshot {
  readonly document: vscode.TextDocument;
  readonly version: number;
  readonly outline: Outline;
}

/** Follows the book in sight: that of a main METS, or of any other file of its package. */
export class ActiveBook implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly refresher = new Refresher(() => this.refresh());
  private readonly subscriptions: vscode.Disposable;
  private readonly readers = new Set<object>();
  private latest: BookSnapshot | 'none' | undefined;

  readonly onDidChange = this.changed.event;

  constructor(private readonly server: Server) {
    const soon = () => {
      this.refresher.request(SOON_MS);
    };
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      this.refresher,
      server.onDidChangeState(() => {
        this.publish(undefined);
        soon();
      }),
      onSettingChange([SECTION], soon),
      onDidChangeTabs(soon),
      vscode.workspace.onDidOpenTextDocument(soon),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document.languageId === 'xml') this.refresher.request(AFTER_TYPING_MS);
      }),
      vscode.languages.onDidChangeDiagnostics(({ uris }) => {
        // The outline marks only the findings of its own METS.
        const own = this.snapshot?.document.uri.toString();
        if (own === undefined || uris.some((uri) => uri.toString() === own)) soon();
      }),
    );
  }

  get snapshot(): BookSnapshot | undefined {
    return this.latest === 'none' ? undefined : this.latest;
  }

  /** Whether the server has said that no book is in sight. */
  get isAbsent(): boolean {
    return this.latest === 'none';
  }

  get serverState(): State {
    return this.server.state;
  }

  /** The outline of a large book is costly, so it is fetched only while somebody shows it. */
  needOutline(reader: object, needed: boolean): void {
    if (needed) {
      this.readers.add(reader);
      this.server.start();
      this.refresher.request(SOON_MS);
    } else {
      this.readers.delete(reader);
    }
  }

  /** The main METS. The server gets it even if no tab shows it. */
  async find(): Promise<vscode.TextDocument | undefined> {
    for (const file of visibleFiles()) {
      const { mets } = await this.server.execute('dmf.findBook', { uri: file.toString() });
      if (!mets) continue;
      const uri = vscode.Uri.parse(mets);
      // A document that we open ourselves outlives its tab, so one that is loading is waited for.
      return String(uri) === String(file)
        ? vscode.workspace.textDocuments.find((document) => String(document.uri) === String(uri))
        : vscode.workspace.openTextDocument(uri);
    }
    return undefined;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async refresh(): Promise<void> {
    const { state } = this.server;
    if (this.readers.size === 0 || state.kind !== 'running') return;
    let document: vscode.TextDocument | undefined;
    let version = 0;
    let found: BookSnapshot | 'none' | undefined = 'none';
    try {
      document = await this.find();
      if (this.snapshot && this.snapshot.document !== document) this.publish(undefined);
      if (document) {
        version = document.version;
        const uri = document.uri.toString();
        found = { document, version, outline: await this.server.execute('dmf.outline', { uri }) };
      }
    } catch (error) {
      this.server.log.warn(String(error));
      // An edit cancels the request, and brings another.
      if (document && document.version !== version) return;
      found = undefined;
    }
    if (state === this.server.state) this.publish(found);
  }

  private publish(found: BookSnapshot | 'none' | undefined): void {
    this.latest = found;
    this.changed.fire();
  }
}

import * as vscode from 'vscode';
import type { Status } from './core/protocol';
import { Refresher } from './core/refresher';
import type { Server } from './server/server';
import { onSettingChange, SECTION } from './settings';
import { activeTabFile, onDidChangeTabs, visibleFiles } from './tabs';

const AFTER_TYPING_MS = 400;
const SOON_MS = 50;

/** What the server last said of a document. */
export interface Snapshot {
  readonly document: vscode.TextDocument;
  readonly status: Status;
}

/** Follows the XML document that the user works in, for the status bar and commands. */
export class ActiveDocument implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly refresher = new Refresher(() => this.refresh());
  private readonly subscriptions: vscode.Disposable;
  private latest: Snapshot | undefined;
  private followed: vscode.TextDocument | undefined;

  readonly onDidChange = this.changed.event;

  constructor(private readonly server: Server) {
    const follow = () => {
      this.follow();
    };
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      this.refresher,
      server.onDidChangeState(() => {
        this.publish(undefined);
        follow();
      }),
      onSettingChange([SECTION], follow),
      onDidChangeTabs(follow),
      vscode.window.onDidChangeActiveTextEditor(follow),
      vscode.workspace.onDidOpenTextDocument(follow),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document === this.followed) this.refresher.request(AFTER_TYPING_MS);
      }),
      vscode.languages.onDidChangeDiagnostics(({ uris }) => {
        if (uris.some((uri) => uri.toString() === this.followed?.uri.toString())) follow();
      }),
    );
    follow();
  }

  get document(): vscode.TextDocument | undefined {
    return this.followed;
  }

  get snapshot(): Snapshot | undefined {
    return this.latest;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private follow(): void {
    // The view of the scans stands for its METS.
    const file = (vscode.window.activeTextEditor?.document.uri ?? activeTabFile())?.toString();
    const active = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === file);
    if (active?.languageId === 'xml' && ['file', 'untitled'].includes(active.uri.scheme)) {
      this.followed = active;
    } else if (!visibleFiles().some((uri) => uri.toString() === this.followed?.uri.toString())) {
      this.followed = undefined;
    }
    if (this.latest && this.latest.document !== this.followed) this.publish(undefined);
    this.refresher.request(SOON_MS);
  }

  private async refresh(): Promise<void> {
    const document = this.followed;
    const { state } = this.server;
    const version = document?.version;
    let snapshot: Snapshot | undefined;
    try {
      snapshot = document && state.kind === 'running' ? await this.ask(document) : undefined;
    } catch (error) {
      this.server.log.warn(String(error));
      // An edit cancels the request, and brings another.
      if (document?.version !== version) return;
    }
    if (document === this.followed && state === this.server.state) this.publish(snapshot);
  }

  private async ask(document: vscode.TextDocument): Promise<Snapshot> {
    const uri = document.uri.toString();
    return { document, status: await this.server.execute('dmf.status', { uri }) };
  }

  private publish(snapshot: Snapshot | undefined): void {
    this.latest = snapshot;
    this.changed.fire();
  }
}

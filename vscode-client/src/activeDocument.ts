import * as vscode from 'vscode';
import type { Outline, Status } from './core/protocol';
import { Refresher } from './core/refresher';
import type { State } from './server/backend';
import type { Server } from './server/server';
import { onSettingChange, SECTION } from './settings';

const AFTER_TYPING_MS = 400;
const SOON_MS = 50;

/** What the server last said of a document. */
export interface Snapshot {
  readonly document: vscode.TextDocument;
  readonly version: number;
  readonly status: Status;
  readonly outline?: Outline | undefined;
}

/** Follows the XML document that the user works in, for the status bar, views and commands. */
export class ActiveDocument implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly refresher = new Refresher(() => this.refresh());
  private readonly subscriptions: vscode.Disposable;
  private readonly outlineReaders = new Set<object>();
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
      vscode.window.onDidChangeActiveTextEditor(follow),
      vscode.window.onDidChangeVisibleTextEditors(follow),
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

  get serverState(): State {
    return this.server.state;
  }

  /** The outline of a large book is costly, so it is fetched only while somebody shows it. */
  needOutline(reader: object, needed: boolean): void {
    if (needed) {
      this.outlineReaders.add(reader);
      this.refresher.request(SOON_MS);
    } else {
      this.outlineReaders.delete(reader);
    }
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private follow(): void {
    const active = vscode.window.activeTextEditor?.document;
    if (active?.languageId === 'xml' && ['file', 'untitled'].includes(active.uri.scheme)) {
      this.followed = active;
    } else if (
      !vscode.window.visibleTextEditors.some(({ document }) => document === this.followed)
    ) {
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
    const argument = { uri: document.uri.toString() };
    const { version } = document;
    const status = await this.server.execute('dmf.status', argument);
    const wanted = status.judged && this.outlineReaders.size > 0;
    return {
      document,
      version,
      status,
      outline: wanted ? await this.server.execute('dmf.outline', argument) : undefined,
    };
  }

  private publish(snapshot: Snapshot | undefined): void {
    this.latest = snapshot;
    this.changed.fire();
  }
}

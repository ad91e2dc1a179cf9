import * as vscode from 'vscode';
import { messageOf } from '../core/errors';
import type { Choice, Scan } from '../core/protocol';
import { Refresher } from '../core/refresher';
import type { FromView, Leaf, PageEdit, ToView } from '../core/scanMessages';
import { whyNotServing } from '../server/backend';
import { onSettingChange, SECTION, text } from '../settings';
import { CursorLink } from './cursorLink';
import { Frame, type Resources } from './frame';
import { applyEdit } from './pageEdits';
import { Proposals } from './proposals';
import type { ScanSource } from './scanSource';

const AFTER_TYPING_MS = 300;
const SOON_MS = 20;

function withoutRange({ index, key, label, type, typeName, images, findings }: Scan): Leaf {
  return { index, key, label, type, typeName, images, findings };
}

/** One open view of a book's scans. */
export class ScansPanel implements vscode.Disposable {
  private readonly refresher = new Refresher(() => this.refresh());
  private readonly subscriptions: vscode.Disposable;
  private readonly frame: Frame;
  private readonly cursor: CursorLink;
  private readonly proposals: Proposals;
  private edits = Promise.resolve();
  private settled = 0;
  private selected: readonly string[] = [];
  private types: readonly Choice[] | undefined;
  private lastSent = '';
  private hasBook = false;

  constructor(
    readonly source: ScanSource,
    readonly panel: vscode.WebviewPanel,
    resources: Resources,
  ) {
    const { document, server } = source;
    this.frame = new Frame(panel.webview, resources, {
      script: 'scans',
      folder: vscode.Uri.joinPath(document.uri, '..'),
      mayShow: (image) => source.hasImage(image),
      receive: (message) => {
        this.receive(message);
      },
    });
    this.cursor = new CursorLink(source, (keys) => {
      this.frame.post({ type: 'reveal', keys });
    });
    this.proposals = new Proposals(source, (message) => {
      this.frame.post(message);
    });
    const afresh = () => {
      source.forget();
      this.refresher.request(SOON_MS);
    };
    this.subscriptions = vscode.Disposable.from(
      this.refresher,
      this.frame,
      this.cursor,
      this.proposals,
      server.onDidChangeState(afresh),
      panel.onDidChangeViewState(() => {
        this.refresher.request(SOON_MS);
      }),
      onSettingChange([SECTION], () => {
        this.types = undefined;
        afresh();
      }),
      vscode.workspace.onDidChangeTextDocument((change) => {
        if (change.document === document) this.refresher.request(AFTER_TYPING_MS);
      }),
      vscode.languages.onDidChangeDiagnostics(({ uris }) => {
        if (uris.some((uri) => uri.toString() === source.uri)) afresh();
      }),
    );
  }

  /** The indexes of the chosen pages, once the waiting edits are through. */
  async selection(): Promise<number[]> {
    await this.edits;
    return (await this.source.find(this.selected)).map(({ index }) => index);
  }

  review(): void {
    this.edits = this.edits.then(() => {
      this.proposals.setReview(true);
    });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private receive(message: FromView): void {
    if (message.type === 'ready') {
      this.lastSent = '';
      this.settled = 0;
      this.hasBook = false;
      this.proposals.reset();
      this.refresher.request(0);
    } else if (message.type === 'select') {
      this.selected = message.keys;
      if (message.current !== null) {
        this.cursor.moveCursorTo(message.current).catch((error: unknown) => {
          this.source.server.log.warn(String(error));
        });
      }
    } else if (message.type === 'edit') {
      this.edits = this.edits.then(() => this.edit(message.id, message.edit));
    } else if (message.type === 'review') {
      if (message.open) this.review();
      else this.proposals.setReview(false);
    } else if (message.type === 'addPart') {
      void vscode.commands.executeCommand('dmfTools.addPart');
    }
  }

  private async edit(id: number, edit: PageEdit): Promise<void> {
    try {
      const { title, changed, notes } = await applyEdit(this.source, edit);
      const said = [changed ? `${title}.` : text().nothingToChange, ...notes].join(' ');
      this.frame.post({ type: 'say', text: said, failed: false });
    } catch (error) {
      this.frame.post({ type: 'say', text: messageOf(error), failed: true });
      // The user is pages further by now, and the next edit would take the words away.
      void vscode.window.showErrorMessage(messageOf(error));
    }
    this.settled = id;
    this.refresher.request(0);
  }

  private async refresh(): Promise<void> {
    const { server, uri } = this.source;
    const { settled } = this;
    try {
      if (!this.panel.visible) return;
      server.start();
      const reason = whyNotServing(server.state, text());
      if (reason) throw new Error(reason);
      const scans = await this.source.current();
      if (scans.pages.length === 0) throw new Error(text().noPages);
      this.types ??= (await server.execute('dmf.bookChoices', { uri })).pageTypes;
      const pages = scans.pages.map(withoutRange);
      if (this.send({ type: 'book', pages, types: this.types, settled })) {
        this.proposals.follow(pages.map(({ key }) => key));
      }
      if (!this.hasBook) this.cursor.start();
      this.hasBook = true;
    } catch (error) {
      this.send({ type: 'unavailable', reason: messageOf(error) });
    }
  }

  /** False when the view shows that already. */
  private send(message: ToView): boolean {
    const sent = JSON.stringify(message);
    if (sent === this.lastSent) return false;
    this.lastSent = sent;
    this.frame.post(message);
    return true;
  }
}

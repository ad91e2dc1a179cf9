import * as vscode from 'vscode';
import { plainPosition } from '../core/positions';
import type { Position, ServerCommands, TagClosing } from '../core/protocol';
import { text } from '../settings';
import type { Backend, State } from './backend';
import { BundledServer } from './bundledServer';
import { findRedHat, RedHatServer } from './redHatServer';

/** The one server that checks: Red Hat's while it answers for the DMF, and else the bundled one. */
export class Server implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly disposables: { dispose(): unknown }[];
  private readonly bundled: BundledServer;
  /** Each fails a request that still waits for its answer. */
  private readonly waiting = new Set<(reason: Error) => void>();
  private redHat: RedHatServer | undefined;
  private serving: Backend | undefined;
  private current: State = { kind: 'unneeded' };

  readonly onDidChangeState = this.changed.event;

  constructor(
    readonly log: vscode.LogOutputChannel,
    root: string,
  ) {
    const update = () => {
      if (this.serving) this.update();
    };
    const startFor = ({ languageId }: vscode.TextDocument) => {
      if (languageId === 'xml') this.start();
    };
    this.bundled = new BundledServer(log, root);
    this.disposables = [
      this.changed,
      this.bundled,
      this.bundled.onDidChangeState(update),
      vscode.extensions.onDidChange(update),
      vscode.workspace.onDidOpenTextDocument(startFor),
    ];
    vscode.workspace.textDocuments.forEach(startFor);
  }

  get state(): State {
    return this.current;
  }

  /** No Java runs in a window that has no use for it. */
  start(): void {
    if (!this.serving) this.update();
  }

  async restart(): Promise<void> {
    if (this.serving) await this.serving.restart();
    else this.start();
  }

  stop(): Promise<void> {
    return this.bundled.stop();
  }

  async execute<C extends keyof ServerCommands>(
    command: C,
    argument: ServerCommands[C]['argument'],
    token?: vscode.CancellationToken,
  ): Promise<ServerCommands[C]['result']> {
    this.start();
    while (this.current.kind === 'starting') await this.nextState();
    const { current, serving } = this;
    if (current.kind === 'failed') throw new Error(current.reason);
    if (current.kind !== 'running' || !serving) throw new Error(text().notAnswering);
    if (serving === this.redHat) void this.redHat.offerLargerHeap();
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      void (serving.send(command, argument, token) as Promise<ServerCommands[C]['result']>)
        .then(resolve, reject)
        .finally(() => {
          this.waiting.delete(reject);
          this.update();
        });
    });
  }

  async closeTag(uri: string, position: Position): Promise<TagClosing | null> {
    return this.serving === this.bundled && this.current.kind === 'running'
      ? this.bundled.closeTag(uri, plainPosition(position))
      : null;
  }

  dispose(): void {
    vscode.Disposable.from(...this.disposables).dispose();
  }

  private nextState(): Promise<void> {
    return new Promise((resolve) => {
      const subscription = this.onDidChangeState(() => {
        subscription.dispose();
        resolve();
      });
    });
  }

  private update(): void {
    const chosen = this.choose();
    if (chosen !== this.serving) {
      this.serving = chosen;
      void (chosen === this.bundled ? this.bundled.restart() : this.bundled.stop());
    }
    if (chosen.state === this.current) return;
    this.current = chosen.state;
    if (this.current.kind === 'starting' || this.current.kind === 'failed') {
      for (const fail of this.waiting) fail(new Error(text().requestLost));
      this.waiting.clear();
    }
    this.changed.fire();
  }

  private choose(): Backend {
    this.redHat ??= this.joinRedHat();
    // A command under way, such as a seal, ends in the server where it began.
    const busy = this.serving === this.bundled && this.waiting.size > 0;
    return this.redHat && this.redHat.state.kind !== 'failed' && !busy ? this.redHat : this.bundled;
  }

  private joinRedHat(): RedHatServer | undefined {
    const host = findRedHat();
    if (!host) return undefined;
    const redHat = new RedHatServer(this.log, host);
    this.disposables.push(
      redHat,
      redHat.onDidChangeState(() => {
        this.update();
      }),
    );
    return redHat;
  }
}

import * as vscode from 'vscode';
import type { ServerCommands } from '../core/protocol';
import type { Strings } from '../core/strings';

export type State =
  | { readonly kind: 'unneeded' | 'starting' | 'silent' }
  | { readonly kind: 'running'; readonly instance: string }
  | { readonly kind: 'failed'; readonly reason: string };

/** What a view says in place of its content; nothing while the server answers. */
export function whyNotServing({ kind }: State, text: Strings): string | undefined {
  if (kind === 'running') return undefined;
  return kind === 'failed'
    ? text.notRunning
    : kind === 'silent'
      ? text.notAnswering
      : text.starting;
}

/** A LemMinX that may have the DMF extension, whoever runs it. */
export abstract class Backend implements vscode.Disposable {
  protected readonly disposables: vscode.Disposable[] = [];
  private readonly changed = new vscode.EventEmitter<void>();
  private current: State = { kind: 'starting' };

  readonly onDidChangeState = this.changed.event;

  constructor(protected readonly log: vscode.LogOutputChannel) {}

  get state(): State {
    return this.current;
  }

  /** Never rejects: a failure becomes the state. */
  abstract restart(): Promise<void>;

  abstract send(
    command: string,
    argument: object,
    token?: vscode.CancellationToken,
  ): Promise<unknown>;

  dispose(): void {
    vscode.Disposable.from(this.changed, ...this.disposables).dispose();
  }

  protected async ping(): Promise<string> {
    const answer = await this.send('dmf.ping', { uri: 'untitled:ping' });
    return (answer as ServerCommands['dmf.ping']['result']).instance;
  }

  protected setState(state: State): void {
    this.current = state;
    this.changed.fire();
  }
}

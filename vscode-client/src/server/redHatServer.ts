import * as vscode from 'vscode';
import { DEFAULT_HEAP_MB, tooSmallHeap, withDefaultHeap } from '../core/launch';
import { BEAT_MS, Watchdog, type Health } from '../core/watchdog';
import { text, updateSetting } from '../settings';
import { Backend } from './backend';

const EXECUTE = 'xml.workspace.executeCommand';
const RESTART = 'xml.restart.language.server';
const VMARGS = 'xml.server.vmargs';
/** VS Code logs every refused ping as an error. */
const BEATS_BETWEEN_HOPELESS_PINGS = 60;

export function findRedHat(): vscode.Extension<unknown> | undefined {
  return vscode.extensions.getExtension('redhat.vscode-xml');
}

/**
 * The LemMinX of Red Hat's XML extension. That extension puts the jar named under
 * xml.javaExtensions in our manifest on its class path, and forwards every xml.* setting. It tells
 * nobody that its server is the native one, which loads no jar, or that it has died or is back.
 */
export class RedHatServer extends Backend {
  private heapChecked = false;
  private wasRunning = false;
  private beatsToSkip = 0;

  constructor(log: vscode.LogOutputChannel, host: vscode.Extension<unknown>) {
    super(log);
    log.info(`Trying the language server of ${host.id}`);
    const activated = Promise.resolve(host.activate());
    activated.catch((error: unknown) => {
      log.error(String(error));
    });
    const watchdog = new Watchdog(
      () => activated.then(() => this.ping()),
      (health) => {
        this.follow(health);
      },
    );
    const timer = setInterval(() => {
      if (this.state.kind === 'failed' && this.beatsToSkip-- > 0) return;
      this.beatsToSkip = BEATS_BETWEEN_HOPELESS_PINGS;
      watchdog.beat();
    }, BEAT_MS);
    this.disposables.push(
      new vscode.Disposable(() => {
        clearInterval(timer);
      }),
      // The first thing that a server does when it is back is to report.
      vscode.languages.onDidChangeDiagnostics(() => {
        this.beatsToSkip = 0;
      }),
    );
    watchdog.beat();
  }

  async restart(): Promise<void> {
    try {
      await vscode.commands.executeCommand(RESTART);
    } catch (error) {
      this.log.warn(String(error));
    }
  }

  async send(
    command: string,
    argument: object,
    token?: vscode.CancellationToken,
  ): Promise<unknown> {
    return vscode.commands.executeCommand(EXECUTE, command, argument, ...(token ? [token] : []));
  }

  /** The host's default is 64 MB. It asks for a reload by itself when the setting changes. */
  async offerLargerHeap(): Promise<void> {
    if (this.heapChecked) return;
    this.heapChecked = true;
    const vmargs = vscode.workspace.getConfiguration().get<string | null>(VMARGS) ?? '';
    const heap = tooSmallHeap(vmargs);
    if (heap === undefined) return;
    if (
      await vscode.window.showWarningMessage(
        text().smallRedHatHeap(heap),
        text().raiseHeap(DEFAULT_HEAP_MB),
      )
    ) {
      await updateSetting(VMARGS, withDefaultHeap(vmargs));
    }
  }

  private follow(health: Health): void {
    this.log.info(`The language server of Red Hat's extension, as to the DMF: ${health.kind}`);
    if (health.kind === 'running') {
      this.wasRunning = true;
      this.setState(health);
    } else if (health.kind === 'starting' || health.kind === 'silent') {
      this.setState({ kind: health.kind });
    } else {
      if (this.wasRunning) {
        void vscode.window.showWarningMessage(text().redHatStopped);
        // Only its own extension can take its outdated findings out of Problems.
        if (health.kind === 'hung') void this.restart();
      } else if (vscode.workspace.textDocuments.some(({ languageId }) => languageId === 'xml')) {
        // Until a document opens, no LemMinX loads its extensions.
        void vscode.window.showInformationMessage(text().notLoadedByRedHat);
      }
      this.setState({ kind: 'failed', reason: text().redHatStopped });
    }
  }
}

import { setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import {
  CloseAction,
  DidChangeConfigurationNotification,
  ErrorAction,
  ExecuteCommandRequest,
  LanguageClient,
  RevealOutputChannelOn,
  type LanguageClientOptions,
} from 'vscode-languageclient/node';
import { explain, findJava, thisMachine } from '../core/java';
import { javaArguments, serverSettings } from '../core/launch';
import { ensureClassArchive, ownJavas } from '../core/ownRuntime';
import type { Position, TagClosing } from '../core/protocol';
import { BEAT_MS, Watchdog } from '../core/watchdog';
import { onSettingChange, SECTION, settings, text } from '../settings';
import { Backend } from './backend';
import { GuestClient } from './guestClient';
import { findRedHat } from './redHatServer';

/** Files whose change can alter the findings of an open document. */
const WATCHED_FILES = '**/{.dmf.json,*.xml,*.sch,*.md5,*.txt,*.jp2}';
const RESTARTS_AFTER_CRASH = 2;
const START_MS = 20_000;
/** After this the process is killed. */
const SHUTDOWN_MS = 5000;

/** The server that comes with this extension. */
export class BundledServer extends Backend {
  private readonly watcher = vscode.workspace.createFileSystemWatcher(WATCHED_FILES);
  private client: LanguageClient | undefined;
  private started = Promise.resolve();
  private heartbeat: NodeJS.Timeout | undefined;
  private turns = Promise.resolve();
  private wanted = false;
  private crashes = 0;

  constructor(
    log: vscode.LogOutputChannel,
    private readonly root: string,
  ) {
    super(log);
    this.disposables.push(
      this.watcher,
      onSettingChange([`${SECTION}.java`, `${SECTION}.server`], () => {
        if (this.wanted) void this.restart();
      }),
      onSettingChange([SECTION], () => void this.sendSettings()),
      vscode.workspace.onDidGrantWorkspaceTrust(() => void this.sendSettings()),
    );
  }

  restart(): Promise<void> {
    this.wanted = true;
    this.crashes = 0;
    return this.replaceProcess();
  }

  stop(): Promise<void> {
    this.wanted = false;
    return this.replaceProcess();
  }

  async send(
    command: string,
    argument: object,
    token?: vscode.CancellationToken,
  ): Promise<unknown> {
    if (!this.client) throw new Error(text().notRunning);
    return this.client.sendRequest(
      ExecuteCommandRequest.type,
      { command, arguments: [argument] },
      token,
    );
  }

  async closeTag(uri: string, position: Position): Promise<TagClosing | null> {
    const request = { textDocument: { uri }, position };
    return (await this.client?.sendRequest<TagClosing | null>('xml/closeTag', request)) ?? null;
  }

  /** Ends the process, and starts another if one is wanted. */
  private replaceProcess(): Promise<void> {
    const released = this.release();
    const turn = this.turns
      .then(async () => {
        // The turn before this one may have launched a process since.
        await Promise.all([released, this.release()]);
        if (this.wanted) await this.launch();
      })
      .catch((error: unknown) => {
        this.log.error(String(error));
        this.fail(text().serverStopped);
      });
    this.turns = turn;
    this.setState({ kind: 'starting' });
    return turn;
  }

  private async release(): Promise<void> {
    clearInterval(this.heartbeat);
    const client = this.client;
    this.client = undefined;
    if (!client) return;
    // A client that is still starting cannot be stopped in good order.
    await Promise.race([
      this.started.catch(() => undefined),
      delay(START_MS, null, { ref: false }),
    ]);
    await client.dispose(SHUTDOWN_MS).catch((error: unknown) => {
      this.log.warn(String(error));
    });
  }

  private async launch(): Promise<void> {
    const own = await ownJavas(this.root, process.platform);
    const java = await findJava(settings().get<string | null>('java.home') ?? '', thisMachine, own);
    if (!this.wanted) return;
    if (java.kind !== 'found') {
      this.fail(explain(java, text()), `${SECTION}.java.home`);
      return;
    }
    const linked = own.includes(java.executable);
    const args = javaArguments(this.root, linked, settings().get('server.maxHeap'));
    this.log.info([java.executable, ...args].join(' '));
    // On Windows, a process that runs in the package's folder would keep it from being moved.
    const executable = { command: java.executable, args, options: { cwd: this.root } };
    const Client = findRedHat() ? GuestClient : LanguageClient;
    const client: LanguageClient = new Client(
      'dmf',
      'DMF',
      executable,
      clientOptions(this.log, this.watcher, () => {
        this.lose(client, 'gone');
      }),
    );
    this.client = client;
    this.started = client.start();
    this.watch(client, this.started);
    if (linked) {
      this.started
        .then(() => ensureClassArchive(java.executable, process.platform))
        .catch((error: unknown) => {
          this.log.warn(String(error));
        });
    }
  }

  private watch(client: LanguageClient, started: Promise<void>): void {
    const watchdog = new Watchdog(
      () => started.then(() => this.ping()),
      (health) => {
        if (client !== this.client) return;
        if (health.kind === 'running') this.setState(health);
        else if (health.kind === 'hung' || health.kind === 'gone') this.lose(client, health.kind);
        else this.setState({ kind: health.kind });
      },
    );
    this.heartbeat = setInterval(() => {
      watchdog.beat();
    }, BEAT_MS);
    watchdog.beat();
  }

  private lose(client: LanguageClient, how: 'hung' | 'gone'): void {
    if (client !== this.client) return;
    this.log.error(`The bundled server is ${how}`);
    if (++this.crashes <= RESTARTS_AFTER_CRASH) {
      void this.replaceProcess();
    } else {
      void this.release();
      this.fail(text().serverStopped, `${SECTION}.server.maxHeap`);
    }
  }

  private fail(reason: string, setting?: string): void {
    this.setState({ kind: 'failed', reason });
    const buttons = setting ? [text().openSettings] : [];
    void vscode.window.showErrorMessage(reason, ...buttons).then(async (pressed) => {
      if (pressed) await vscode.commands.executeCommand('workbench.action.openSettings', setting);
    });
  }

  private async sendSettings(): Promise<void> {
    if (!this.client) return;
    await this.client
      .sendNotification(DidChangeConfigurationNotification.type, { settings: currentSettings() })
      .catch((error: unknown) => {
        this.log.warn(String(error));
      });
  }
}

function clientOptions(
  log: vscode.LogOutputChannel,
  watcher: vscode.FileSystemWatcher,
  onClosed: () => void,
): LanguageClientOptions {
  return {
    documentSelector: ['file', 'untitled'].map((scheme) => ({ scheme, language: 'xml' })),
    initializationOptions: () => ({ settings: currentSettings() }),
    synchronize: { fileEvents: watcher },
    outputChannel: log,
    revealOutputChannelOn: RevealOutputChannelOn.Never,
    errorHandler: {
      error: () => ({ action: ErrorAction.Continue, handled: true }),
      closed: () => {
        // The language client first has to clear away its findings and commands.
        setImmediate(onClosed);
        return { action: CloseAction.DoNotRestart, handled: true };
      },
    },
  };
}

function currentSettings(): object {
  return serverSettings(
    vscode.workspace.getConfiguration().get<object>(SECTION, {}),
    vscode.workspace.isTrusted,
  );
}

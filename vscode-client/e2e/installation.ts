import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';

/** Users type with VS Code's defaults, so nothing here may bear on editing. */
const USER_SETTINGS = {
  // The default on the desktop; only VS Code in a browser saves by itself.
  'files.autoSave': 'off',
  // No network.
  'extensions.autoCheckUpdates': false,
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  // Nothing takes the focus at the start.
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'security.workspace.trust.startupPrompt': 'never',
  // The look of the screenshots.
  'workbench.colorTheme': 'Default Light Modern',
  'window.title': '${activeEditorShort}',
  'window.commandCenter': false,
  'chat.commandCenter.enabled': false,
  'editor.fontFamily': 'DejaVu Sans Mono',
  'editor.fontSize': 13,
};

/** A fresh code-server on loopback, with the .vsix installed and a copy of the sample books. */
export class Installation {
  private readonly root = fs.mkdtempSync(path.join(tmpdir(), 'dmf e2e '));
  private readonly extensions = path.join(this.root, 'extensions');
  private readonly settings: Record<string, unknown> = { ...USER_SETTINGS };
  private process: ChildProcess | undefined;
  private withoutJava: NodeJS.ProcessEnv = {};

  vsix = 'target/dmf-tools.vsix';
  readonly workspace = path.join(this.root, 'knihy');

  constructor(private readonly codeServer: string) {
    fs.cpSync('../test-workspace', this.workspace, { recursive: true });
    this.configure({});
  }

  /** Changes user settings, before or after the start. */
  configure(settings: Record<string, unknown>): void {
    const json = JSON.stringify(Object.assign(this.settings, settings));
    // The workbench is remote, so it takes machine-scoped settings from a file of their own.
    for (const scope of ['User', 'Machine']) this.write(`../data/${scope}/settings.json`, json);
  }

  /** Writes a file, named relative to the workspace, and gives its full path. */
  write(file: string, content: string | Buffer, mode = 0o644): string {
    const target = path.join(this.workspace, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, content, { mode });
    return target;
  }

  flipByte(file: string, offset: number): void {
    const target = path.join(this.workspace, file);
    const bytes = fs.readFileSync(target);
    bytes.writeUInt8(bytes.readUInt8(offset) ^ 1, offset);
    fs.writeFileSync(target, bytes);
  }

  read(file: string): string {
    return fs.readFileSync(path.join(this.workspace, file), 'utf8');
  }

  /** Leaves nothing but Node on PATH, and makes JAVA_HOME lead nowhere. */
  hideJava(): void {
    const programs = path.join(this.root, 'programs');
    fs.mkdirSync(programs);
    fs.symlinkSync(process.execPath, path.join(programs, 'node'));
    // Without VSCODE_CLI, VS Code would take PATH from a login shell.
    this.withoutJava = { PATH: programs, JAVA_HOME: '/no/java', VSCODE_CLI: '1' };
  }

  addRedHatStandIn(): void {
    const folder = path.join(this.root, 'stand-in', 'extension');
    const manifest = {
      publisher: 'redhat',
      name: 'vscode-xml',
      version: '0.0.1',
      engines: { vscode: '^1.91.0' },
      main: 'main.js',
      activationEvents: ['onLanguage:xml'],
      contributes: {
        configuration: {
          properties: {
            'xml.server.vmargs': { type: 'string', default: '-Xmx64M' },
            'xml.java.home': { type: 'string', default: '' },
          },
        },
        commands: [
          { command: 'xml.restart.language.server', title: 'Restart XML Language Server' },
        ],
      },
    };
    this.write('../stand-in/extension/package.json', JSON.stringify(manifest));
    fs.copyFileSync('out/e2e/redHatStandIn.js', path.join(folder, 'main.js'));
    // Our server jar without our classes and rules is a bare LemMinX.
    const lemminx = path.join(folder, 'lemminx.jar');
    fs.copyFileSync('../lemminx-dmf-extension/target/dmf-server.jar', lemminx);
    execFileSync('zip', ['-qd', lemminx, 'org/dmftools/*', 'dmf/*']);
    execFileSync('zip', ['-qr0', '../stand-in.vsix', 'extension'], { cwd: path.dirname(folder) });
    this.install(path.join(this.root, 'stand-in.vsix'));
  }

  /** Gives the address of the workbench with the workspace, or a folder of it, open. */
  async start(trusted: boolean, folder = ''): Promise<string> {
    this.install(path.resolve(this.vsix));
    const options = [
      '--bind-addr',
      '127.0.0.1:0',
      '--auth',
      'none',
      '--disable-telemetry',
      '--disable-update-check',
      '--disable-proxy',
    ];
    if (trusted) options.push('--disable-workspace-trust');
    const child = spawn(this.codeServer, [...this.folders(), ...options], {
      env: this.environment(),
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    this.process = child;
    const address = await new Promise<string>((resolve, reject) => {
      let output = '';
      child.stdout.on('data', (chunk) => {
        output += String(chunk);
        const listening = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
        if (listening) resolve(listening);
      });
      child.on('exit', () => {
        reject(new Error(`code-server ended: ${output}`));
      });
    });
    return `${address}/?folder=${encodeURIComponent(path.join(this.workspace, folder))}`;
  }

  /** The Java processes that this installation's extensions run. */
  javaProcesses(): { pid: number; commandLine: string }[] {
    return execFileSync('ps', ['-eww', '-o', 'pid,args'], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => /^ *\d+ (\S*|.*\/bin\/)java /.test(line) && line.includes(this.extensions))
      .map((line) => ({ pid: parseInt(line), commandLine: line }));
  }

  /** Keeps VS Code's logs, the server's output among them. */
  saveLogs(folder: string): void {
    fs.cpSync(path.join(this.root, 'data', 'logs'), folder, { recursive: true });
  }

  async remove(): Promise<void> {
    if (this.process?.pid && this.process.exitCode === null) {
      const exit = once(this.process, 'exit');
      process.kill(-this.process.pid, 'SIGKILL');
      await exit;
    }
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  private install(vsix: string): void {
    execFileSync(this.codeServer, [...this.folders(), '--install-extension', vsix], {
      env: this.environment(),
      stdio: 'pipe',
    });
  }

  private folders(): string[] {
    return ['--user-data-dir', path.join(this.root, 'data'), '--extensions-dir', this.extensions];
  }

  private environment(): NodeJS.ProcessEnv {
    const xdg = path.join(this.root, 'xdg');
    // Without an empty gallery, code-server would reach for a public one.
    return {
      ...process.env,
      ...this.withoutJava,
      EXTENSIONS_GALLERY: '{}',
      XDG_CONFIG_HOME: xdg,
      XDG_DATA_HOME: xdg,
      XDG_CACHE_HOME: xdg,
    };
  }
}

import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import type { FromView, PictureRequest, ToView } from '../core/scanMessages';
import type { Decoder } from '../images/decoder';
import { onSettingChange, SECTION, settings } from '../settings';

/** What the views of scans need from the extension. */
export interface Resources {
  readonly dist: vscode.Uri;
  readonly decoder: Decoder;
}

interface Content {
  readonly script: 'scans' | 'image';
  /** Where changed images are looked out for. */
  readonly folder: vscode.Uri;
  mayShow(image: string): boolean;
  receive(message: Exclude<FromView, PictureRequest>): void;
}

/** A webview that loads our script and style and nothing else, and gets its pictures from here. */
export class Frame implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable;
  private disposed = false;

  constructor(
    private readonly webview: vscode.Webview,
    private readonly resources: Resources,
    private readonly content: Content,
  ) {
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(content.folder, '{*,*/*}.[jJ][pP]2'),
    );
    const changed = (uri: vscode.Uri) => {
      this.post({ type: 'imageChanged', uri: uri.toString() });
    };
    this.subscriptions = vscode.Disposable.from(
      watcher,
      watcher.onDidChange(changed),
      watcher.onDidCreate(changed),
      watcher.onDidDelete(changed),
      onSettingChange([`${SECTION}.language`], () => {
        this.load();
      }),
      webview.onDidReceiveMessage((message: FromView) => {
        if (message.type === 'picture') void this.sendPicture(message);
        else content.receive(message);
      }),
    );
    webview.options = {
      enableScripts: true,
      enableForms: false,
      localResourceRoots: [vscode.Uri.joinPath(resources.dist, 'webview')],
    };
    this.load();
  }

  post(message: ToView): void {
    if (!this.disposed) void this.webview.postMessage(message);
  }

  dispose(): void {
    this.disposed = true;
    this.subscriptions.dispose();
  }

  private async sendPicture({ id, images, size }: PictureRequest): Promise<void> {
    const files = images
      .filter((image) => this.content.mayShow(image))
      .map((image) => vscode.Uri.parse(image).fsPath);
    this.post({ type: 'picture', id, picture: await this.resources.decoder.picture(files, size) });
  }

  /** No text from a file gets into the page's source. */
  private load(): void {
    const { webview } = this;
    const address = (name: string) =>
      webview.asWebviewUri(vscode.Uri.joinPath(this.resources.dist, 'webview', name)).toString();
    const nonce = randomUUID();
    const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
    webview.html = `<!DOCTYPE html>
<html lang="${settings().get('language') === 'en' ? 'en' : 'cs'}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" href="${address('style.css')}">
</head>
<body><script nonce="${nonce}" src="${address(`${this.content.script}.js`)}"></script></body>
</html>`;
  }
}

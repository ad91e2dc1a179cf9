import { encode } from 'jpeg-js';
import * as vscode from 'vscode';
import { plainPosition } from '../core/positions';
import type { Decoder } from '../images/decoder';
import type { Server } from '../server/server';
import { text } from '../settings';

/** A hover is about 250 pixels high, and its words must show too. */
const SHOWN_SIZE = 120;
const QUALITY = 80;

/** Adds a thumbnail to the server's hover on a page or on the path of an image. */
export function registerScanHover(server: Server, decoder: Decoder): vscode.Disposable {
  return vscode.languages.registerHoverProvider(
    { scheme: 'file', language: 'xml' },
    {
      async provideHover(document, position, token) {
        if (server.state.kind !== 'running') return undefined;
        const argument = { uri: document.uri.toString(), position: plainPosition(position) };
        const found = await server.execute('dmf.scanAt', argument, token).catch(() => undefined);
        const files = (found?.images ?? []).map((image) => vscode.Uri.parse(image).fsPath);
        const { content } = await decoder.picture(files, SHOWN_SIZE);
        if (typeof content === 'string') return undefined;
        const { width, height, rgba } = content;
        const jpeg = encode({ width, height, data: rgba }, QUALITY).data.toString('base64');
        const side = `${width > height ? 'width' : 'height'}="${SHOWN_SIZE}"`;
        const image = new vscode.MarkdownString(
          `<img alt="${text().thumbnail}" ${side} src="data:image/jpeg;base64,${jpeg}">`,
        );
        image.supportHtml = true;
        return new vscode.Hover(image);
      },
    },
  );
}

import * as vscode from 'vscode';
import { Frame, type Resources } from './frame';

/** Shows a JPEG 2000 file, which VS Code would call binary. */
export function registerImageEditor(resources: Resources): vscode.Disposable {
  return vscode.window.registerCustomEditorProvider('dmfTools.image', {
    openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
    resolveCustomEditor({ uri }, panel) {
      const frame: Frame = new Frame(panel.webview, resources, {
        script: 'image',
        folder: vscode.Uri.joinPath(uri, '..'),
        mayShow: (image) => uri.scheme === 'file' && image === uri.toString(),
        receive() {
          frame.post({ type: 'image', uri: uri.toString() });
        },
      });
      panel.onDidDispose(() => {
        frame.dispose();
      });
    },
  } satisfies vscode.CustomReadonlyEditorProvider);
}

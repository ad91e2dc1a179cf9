import * as vscode from 'vscode';
import { confined } from '../core/confined';
import { allTabs, fileOf, textColumnOf } from '../tabs';

const RULE_PAGE = 'dmfTools.rulePage';

/** A tab reads its file once, so that of an earlier report is closed first. */
export async function showReport(report: vscode.Uri): Promise<void> {
  const earlier = allTabs().filter((tab) => String(fileOf(tab)) === String(report));
  await vscode.window.tabGroups.close(earlier);
  await vscode.commands.executeCommand('vscode.openWith', report, RULE_PAGE, textColumnOf());
}

/**
 * Shows reports and the pages that diagnostics link to, which VS Code would open as HTML source. The manifest
 * gives this editor the files by their ending, so it works whichever client has the diagnostics.
 */
export function registerRulePages(): vscode.Disposable {
  const provider: vscode.CustomReadonlyEditorProvider = {
    openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
    async resolveCustomEditor({ uri }, { webview }) {
      webview.options = { enableScripts: false, enableForms: false, localResourceRoots: [] };
      webview.html = confined(new TextDecoder().decode(await vscode.workspace.fs.readFile(uri)));
    },
  };
  return vscode.window.registerCustomEditorProvider(RULE_PAGE, provider, {
    webviewOptions: { enableFindWidget: true },
  });
}

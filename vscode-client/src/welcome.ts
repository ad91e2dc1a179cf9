import * as vscode from 'vscode';

const SEEN = 'walkthroughSeen';

/** VS Code opens a walkthrough only in a window that watched the extension being installed. */
export async function welcomeOnce({
  globalState,
  extension,
}: vscode.ExtensionContext): Promise<void> {
  if (globalState.get(SEEN)) return;
  await globalState.update(SEEN, true);
  if (vscode.workspace.getConfiguration().get('workbench.welcomePage.walkthroughs.openOnInstall')) {
    await vscode.commands.executeCommand(
      'workbench.action.openWalkthrough',
      `${extension.id}#start`,
    );
  }
}

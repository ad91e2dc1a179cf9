import * as vscode from 'vscode';

export const SCANS_EDITOR = 'dmfTools.scans';

/** The file that a tab shows, as text or in an editor of ours. */
export function fileOf(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const input = tab?.input;
  const uri =
    input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom
      ? input.uri
      : undefined;
  return uri && ['file', 'untitled'].includes(uri.scheme) ? uri : undefined;
}

export function activeTabFile(): vscode.Uri | undefined {
  return fileOf(vscode.window.tabGroups.activeTabGroup.activeTab);
}

/** The files in sight, the active one first. */
export function visibleFiles(): vscode.Uri[] {
  return [...vscode.window.tabGroups.all]
    .sort((a, b) => Number(b.isActive) - Number(a.isActive))
    .flatMap(({ activeTab }) => fileOf(activeTab) ?? []);
}

export function allTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
}

/** Where a file has its tab as text; else a group that does not show the scans. */
export function textColumnOf(file?: vscode.Uri): vscode.ViewColumn {
  const tab = allTabs()
    .sort((a, b) => Number(b.isActive) - Number(a.isActive))
    .find(
      ({ input }) => input instanceof vscode.TabInputText && String(input.uri) === String(file),
    );
  const free = vscode.window.tabGroups.all.find(
    ({ activeTab }) =>
      !(activeTab?.input instanceof vscode.TabInputCustom) ||
      activeTab.input.viewType !== SCANS_EDITOR,
  );
  return (tab?.group ?? free)?.viewColumn ?? vscode.ViewColumn.Beside;
}

export function onDidChangeTabs(listener: () => void): vscode.Disposable {
  const { tabGroups } = vscode.window;
  return vscode.Disposable.from(
    tabGroups.onDidChangeTabs(listener),
    tabGroups.onDidChangeTabGroups(listener),
  );
}

import * as vscode from 'vscode';
import { fileOf, SCANS_EDITOR } from '../tabs';

/**
 * A locked group still takes a file that it already shows. So a click on a finding would open the
 * METS as text over its own scans; this sends it, with its cursor, to where its text already is.
 */
export function keepScansUncovered(): vscode.Disposable {
  return vscode.window.onDidChangeActiveTextEditor((editor) => {
    if (!editor) return;
    const inputsOf = ({ tabs }: vscode.TabGroup) =>
      tabs
        .filter((tab) => String(fileOf(tab)) === String(editor.document.uri))
        .map(({ input }) => input);
    const { all } = vscode.window.tabGroups;
    const here = all.find(({ viewColumn }) => viewColumn === editor.viewColumn);
    if (!here || !inputsOf(here).some(isScans)) return;
    const home = all.find(
      (group) =>
        group !== here && inputsOf(group).some((input) => input instanceof vscode.TabInputText),
    );
    if (!home) return;
    const move = { to: 'position', by: 'group', value: home.viewColumn };
    void vscode.commands.executeCommand('moveActiveEditor', move);
  });
}

function isScans(input: unknown): boolean {
  return input instanceof vscode.TabInputCustom && input.viewType === SCANS_EDITOR;
}

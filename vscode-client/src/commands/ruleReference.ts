import * as vscode from 'vscode';
import { requireDocument, type Command } from './context';

export const showRuleReference: Command = async (context) => {
  const { uri } = await context.server.execute('dmf.ruleReference', {
    uri: requireDocument(context).uri.toString(),
  });
  await vscode.commands.executeCommand('vscode.open', vscode.Uri.parse(uri));
};

import * as vscode from 'vscode';
import { withoutIcons } from '../core/plainText';
import { text } from '../settings';

/** The questions of one command. Each carries a title that names what the command acts on. */
export class Prompts {
  constructor(readonly title: string) {}

  async choose<T extends { readonly name: string; readonly value?: string }>(
    choices: readonly T[],
    placeHolder: string,
  ): Promise<T | undefined> {
    const items = choices.map((choice) => ({
      choice,
      label: withoutIcons(choice.name),
      description: choice.value && !choice.name.includes(choice.value) ? choice.value : '',
    }));
    const options = { title: this.title, placeHolder, matchOnDescription: true };
    return (await vscode.window.showQuickPick(items, options))?.choice;
  }

  async text(prompt: string, value = ''): Promise<string | undefined> {
    return vscode.window.showInputBox({ title: this.title, prompt, value });
  }

  async number(prompt: string, usual: number): Promise<number | undefined> {
    const answer = await vscode.window.showInputBox({
      title: this.title,
      prompt,
      value: String(usual),
      validateInput: (value) => (/^\s*[1-9]\d{0,8}\s*$/.test(value) ? null : text().wholeNumber),
    });
    return answer === undefined ? undefined : Number(answer);
  }
}

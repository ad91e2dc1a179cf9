import * as vscode from 'vscode';
import { folded } from '../core/entry';
import { withoutIcons } from '../core/plainText';
import { text } from '../settings';

/** The questions of one command. Each carries a title that names what the command acts on. */
export class Prompts {
  constructor(readonly title: string) {}

  /** The list opens at `present`, if given. */
  async choose<T extends { readonly name: string; readonly value?: string }>(
    choices: readonly T[],
    placeholder: string,
    present?: T,
  ): Promise<T | undefined> {
    const items = choices.map((choice) => ({
      choice,
      label: withoutIcons(choice.name),
      description: choice.value && !choice.name.includes(choice.value) ? choice.value : '',
    }));
    const list = vscode.window.createQuickPick<(typeof items)[number]>();
    Object.assign(list, { title: this.title, placeholder, matchOnDescription: true, items });
    if (present) list.activeItems = items.filter(({ choice }) => choice === present);
    // VS Code's own filter takes "obalka" for no "obálka".
    list.onDidChangeValue((typed) => {
      list.items = items.map((item) => ({
        ...item,
        alwaysShow: folded(item.choice.name).includes(folded(typed)),
      }));
    });
    try {
      return await new Promise((resolve) => {
        list.onDidAccept(() => {
          if (list.selectedItems[0]) resolve(list.selectedItems[0].choice);
        });
        list.onDidHide(() => {
          resolve(undefined);
        });
        list.show();
      });
    } finally {
      list.dispose();
    }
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

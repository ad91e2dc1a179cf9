import * as vscode from 'vscode';
import { text } from '../settings';

/** Undefined stands for Cancel. */
type Answer = 'harmless' | 'action' | undefined;

interface Question {
  readonly message: string;
  readonly paragraphs: readonly string[];
  /** The button that Enter presses. It must change nothing. */
  readonly harmless: string;
  readonly action: string;
}

/**
 * Asks before a change. VS Code gives Enter to the first button that is not the one for Escape,
 * so a dialog needs a harmless button besides Cancel.
 */
export async function ask(question: Question): Promise<Answer> {
  const answer = await vscode.window.showWarningMessage<vscode.MessageItem & { value: Answer }>(
    question.message,
    { modal: true, detail: question.paragraphs.filter(Boolean).join('\n\n') },
    { title: question.harmless, value: 'harmless' },
    { title: question.action, value: 'action' },
    { title: text().cancel, value: undefined, isCloseAffordance: true },
  );
  return answer?.value;
}

import * as vscode from 'vscode';
import { withoutIcons } from '../core/plainText';
import { text } from '../settings';

const PLACES = [
  'masters',
  'userCopies',
  'alto',
  'txt',
  'scans',
  'marc',
  'after',
  'output',
] as const;
type Place = (typeof PLACES)[number];

const REQUIRED: readonly Place[] = ['masters', 'userCopies', 'output'];

/** What a new book is made of: the URIs of its folders and record, and its URN:NBN. */
export type Sources = Partial<Record<Place | 'urnnbn', string>>;
export type CompleteSources = Sources & Record<'masters' | 'userCopies' | 'output', string>;

const isComplete = (sources: Sources): sources is CompleteSources =>
  REQUIRED.every((place) => sources[place]);

interface Item extends vscode.QuickPickItem {
  readonly key?: keyof Sources | 'create';
}

function itemsOf(sources: Sources): Item[] {
  const item = (key: keyof Sources, shown: string | undefined): Item => ({
    key,
    label: `$(${shown ? 'check' : 'blank'}) ${text().sources[key]}`,
    description: shown
      ? withoutIcons(shown)
      : REQUIRED.some((place) => place === key)
        ? text().required
        : text().optional,
    buttons: shown ? [{ iconPath: new vscode.ThemeIcon('close'), tooltip: text().leaveOut }] : [],
  });
  const path = (uri: string | undefined) =>
    uri && vscode.workspace.asRelativePath(vscode.Uri.parse(uri));
  return [
    ...PLACES.map((place) => item(place, path(sources[place]))),
    item('urnnbn', sources.urnnbn),
    { label: '', kind: vscode.QuickPickItemKind.Separator },
    { key: 'create', label: `$(package) ${text().createPackage}` },
  ];
}

/** The form: one row for each source. Gives the picked row, and whether it is to be emptied. */
function showForm(sources: Sources, focused: Item['key']): Promise<[Item['key'], boolean]> {
  const form = vscode.window.createQuickPick<Item>();
  form.title = text().newBook;
  form.placeholder = text().chooseSources;
  form.ignoreFocusOut = true;
  form.items = itemsOf(sources);
  form.activeItems = form.items.filter(({ key }) => key === focused);
  return new Promise<[Item['key'], boolean]>((resolve) => {
    form.onDidAccept(() => {
      resolve([form.selectedItems[0]?.key, false]);
    });
    form.onDidTriggerItemButton(({ item }) => {
      resolve([item.key, true]);
    });
    form.onDidHide(() => {
      resolve([undefined, false]);
    });
    form.show();
  }).finally(() => {
    form.dispose();
  });
}

async function askFor(key: keyof Sources, sources: Sources): Promise<string | undefined> {
  const title = text().sources[key];
  if (key === 'urnnbn') {
    const options = { title, prompt: text().urnNbnLater, ignoreFocusOut: true };
    return (await vscode.window.showInputBox({ ...options, value: sources.urnnbn ?? '' }))?.trim();
  }
  // The folders of one book mostly lie side by side.
  const beside = sources.masters && vscode.Uri.joinPath(vscode.Uri.parse(sources.masters), '..');
  const present = sources[key] && vscode.Uri.parse(sources[key]);
  const picked = await vscode.window.showOpenDialog({
    title,
    openLabel: text().choose,
    canSelectFiles: key === 'marc',
    canSelectFolders: key !== 'marc',
    defaultUri: [present, beside].find((uri) => uri instanceof vscode.Uri),
  });
  return picked?.[0]?.toString();
}

/** Lets the user fill in the form, which keeps its values. Undefined when it is closed. */
export async function askSources(sources: Sources): Promise<CompleteSources | undefined> {
  const firstLacking = () => REQUIRED.find((place) => !sources[place]);
  let focused: Item['key'] = firstLacking() ?? 'create';
  for (;;) {
    const [picked, emptied] = await showForm(sources, focused);
    if (picked === undefined) return undefined;
    if (picked === 'create' && isComplete(sources)) return sources;
    const key = picked === 'create' ? (firstLacking() ?? 'masters') : picked;
    const value = emptied ? '' : await askFor(key, sources);
    if (value !== undefined) sources[key] = value || undefined;
    // The description comes from one or the other.
    if (value && key === 'marc') sources.after = undefined;
    if (value && key === 'after') sources.marc = undefined;
    const order: Item['key'][] = [...PLACES, 'urnnbn', 'create'];
    focused = value ? order[order.indexOf(key) + 1] : key;
  }
}

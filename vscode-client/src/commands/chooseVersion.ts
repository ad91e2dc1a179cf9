import { setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import { SECTION, settings, text, updateSetting } from '../settings';
import { requireDocument, type Context } from './context';

const AUTOMATIC = 'auto';
/** The family that the setting xml.dmf.version is for. */
const FAMILY_OF_BARE_VERSION = 'monograph';

export async function chooseVersion(context: Context): Promise<void> {
  const argument = { uri: requireDocument(context).uri.toString() };
  const askStatus = () => context.server.execute('dmf.status', argument);
  const { versions, family = FAMILY_OF_BARE_VERSION } = await askStatus();
  const byFamily = settings().get<Record<string, string>>('versions', {});
  const isBare = family === FAMILY_OF_BARE_VERSION && !(family in byFamily);
  const current = isBare ? settings().get<string>('version') : byFamily[family];
  const version = await pick(versions, current ?? AUTOMATIC);
  if (version === undefined) return;
  if (isBare) await updateSetting(`${SECTION}.version`, version);
  else await updateSetting(`${SECTION}.versions`, { ...byFamily, [family]: version });
  if (version === AUTOMATIC) return;

  // Nothing tells us when the setting has reached a server that another extension runs.
  let status = await askStatus();
  for (let tries = 0; tries < 5 && status.version !== version; tries++) {
    await delay(200);
    status = await askStatus();
  }
  if (status.judged && status.version && status.version !== version) {
    void vscode.window.showWarningMessage(text().versionOverridden(status.version));
  }
}

async function pick(versions: readonly string[], current: string): Promise<string | undefined> {
  const items = [
    { version: AUTOMATIC, label: text().automatic, detail: text().automaticDetail },
    ...versions.map((version) => ({ version, label: `DMF ${version}` })).reverse(),
  ].map((item) => ({ ...item, description: item.version === current ? text().chosen : '' }));
  return (await vscode.window.showQuickPick(items, { placeHolder: text().chooseVersion }))?.version;
}

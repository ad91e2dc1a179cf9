import { readdir } from 'node:fs/promises';
import * as path from 'node:path';
import { findRuntimes } from 'jdk-utils';

/** Folders that hold one folder for each version. jdk-utils knows some, but passes over a JRE. */
const WINDOWS_VENDORS = [
  'Eclipse Adoptium',
  'Eclipse Foundation',
  'AdoptOpenJDK',
  'Java',
  'Microsoft',
  'Amazon Corretto',
  'Zulu',
  'BellSoft',
  'Semeru',
  'RedHat',
  'OpenJDK',
];

/** The folders of the Javas in the usual places of this system. */
export async function installedJavas(env: NodeJS.ProcessEnv): Promise<string[]> {
  const home = env.USERPROFILE ?? env.HOME;
  const parents = [
    env.ProgramW6432,
    env.ProgramFiles,
    env['ProgramFiles(x86)'],
    // Where an installer puts Java for a user who is no administrator.
    env.LOCALAPPDATA && path.join(env.LOCALAPPDATA, 'Programs'),
  ].flatMap((programs) => (programs ? WINDOWS_VENDORS.map((v) => path.join(programs, v)) : []));
  if (home) parents.push(path.join(home, '.jdks'));

  const skipFrom = { javaHomeEnv: true, inPathEnv: true };
  const [known, listed] = await Promise.all([
    findRuntimes({ skipFrom }).catch(() => []),
    Promise.all(parents.map(foldersIn)),
  ]);
  return [...new Set([...listed.flat(), ...known.map(({ homedir }) => homedir)])];
}

async function foldersIn(parent: string): Promise<string[]> {
  const names = await readdir(parent).catch(() => []);
  return names
    .sort((one, other) => other.localeCompare(one, 'en', { numeric: true }))
    .map((name) => path.join(parent, name));
}

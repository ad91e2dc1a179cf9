import { execFile } from 'node:child_process';
import * as path from 'node:path';
import { promisify } from 'node:util';
import { installedJavas } from './installedJavas';
import type { Strings } from './strings';

const MINIMUM_VERSION = 17;

export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The folders of Javas in the usual places. */
  readonly installed: () => Promise<string[]>;
  /** What `java -version` prints; undefined when the file cannot be run. */
  readonly versionText: (executable: string) => Promise<string | undefined>;
}

export type JavaFault =
  | { readonly kind: 'missing' }
  | { readonly kind: 'blocked'; readonly executable: string }
  | { readonly kind: 'tooOld'; readonly executable: string; readonly version: number }
  | { readonly kind: 'badSetting'; readonly setting: string };

export type JavaSearch = { readonly kind: 'found'; readonly executable: string } | JavaFault;

export const thisMachine: Machine = {
  platform: process.platform,
  env: process.env,
  installed: () => installedJavas(process.env),
  async versionText(executable) {
    try {
      const options = { timeout: 60_000, windowsHide: true };
      const { stdout, stderr } = await promisify(execFile)(executable, ['-version'], options);
      return stderr + stdout;
    } catch {
      return undefined;
    }
  },
};

/**
 * Takes the setting when there is one. Else takes the first Java new enough among the extension's
 * own, those in JAVA_HOME and on PATH, and those installed in the usual places.
 */
export async function findJava(
  setting: string,
  machine: Machine,
  own: readonly string[] = [],
): Promise<JavaSearch> {
  const chosen = unquote(setting);
  let fault: JavaFault = chosen ? { kind: 'badSetting', setting: chosen } : { kind: 'missing' };
  for await (const executable of candidates(chosen, machine, own)) {
    const version = majorVersion((await machine.versionText(executable)) ?? '');
    if (version === undefined) continue;
    if (version >= MINIMUM_VERSION) return { kind: 'found', executable };
    if (fault.kind !== 'tooOld') fault = { kind: 'tooOld', executable, version };
  }
  return !chosen && own[0] ? { kind: 'blocked', executable: own[0] } : fault;
}

export function explain(fault: JavaFault, text: Strings): string {
  switch (fault.kind) {
    case 'missing':
      return text.noJava;
    case 'blocked':
      return text.blockedJava(fault.executable);
    case 'tooOld':
      return text.oldJava(fault.version, fault.executable);
    case 'badSetting':
      return text.badJavaSetting(fault.setting);
  }
}

/** Up to Java 8 the major version stands second: "1.8.0". */
export function majorVersion(versionText: string): number | undefined {
  const major = /version "(?:1\.)?(\d+)/.exec(versionText)?.[1];
  return major === undefined ? undefined : Number(major);
}

async function* candidates(
  setting: string,
  { platform, env, installed }: Machine,
  own: readonly string[],
): AsyncGenerator<string> {
  const [paths, java] = platform === 'win32' ? [path.win32, 'java.exe'] : [path.posix, 'java'];
  const inFolder = (folder: string) => paths.join(unquote(folder), java);
  const inBin = (home: string) => inFolder(paths.join(unquote(home), 'bin'));
  // A relative path could name a program that came with the opened folder.
  const absolute = (files: string[]) => new Set(files.filter((file) => paths.isAbsolute(file)));
  if (setting) {
    yield* absolute([inBin(setting), inFolder(setting), setting]);
    return;
  }
  const home = env.JAVA_HOME ?? '';
  const onPath = (env.PATH ?? '').split(paths.delimiter).map(inFolder);
  yield* absolute([...own, inBin(home), inFolder(home), ...onPath]);
  yield* absolute((await installed()).map(inBin));
}

/** Windows users often paste a path with its quotes. */
function unquote(value: string): string {
  return value.trim().replace(/^"(.*)"$/, '$1');
}

/** The Java in a platform's .vsix, into which the server is linked. */
import { execFile } from 'node:child_process';
import * as fs from 'node:fs/promises';
import * as path from 'node:path';
import { promisify } from 'node:util';

/** Its launchers, the better first; none in the plain .vsix. Mends lost permissions. */
export async function ownJavas(root: string, platform: NodeJS.Platform): Promise<string[]> {
  const inRuntime = (file: string) => path.join(root, 'runtime', file);
  // The first takes every letter in a path, but has no signature, so a policy may refuse it.
  const names = platform === 'win32' ? ['java-utf8.exe', 'java.exe'] : ['java'];
  const javas = names.map((name) => inRuntime(`bin/${name}`));
  if (!(await can(inRuntime('release'), fs.constants.F_OK))) return [];
  if (platform !== 'win32') {
    for (const program of [...javas, inRuntime('lib/jspawnhelper')]) {
      if (!(await can(program, fs.constants.X_OK))) {
        await fs.chmod(program, 0o755).catch(() => undefined);
      }
    }
  }
  return javas;
}

/** Built on another system, the runtime lacks its class archive. This makes it for later starts. */
export async function ensureClassArchive(java: string, platform: NodeJS.Platform): Promise<void> {
  const folder = path.join(java, '../..', platform === 'win32' ? 'bin' : 'lib', 'server');
  const archive = path.join(folder, 'classes.jsa');
  if ((await can(archive, fs.constants.F_OK)) || !(await can(folder, fs.constants.W_OK))) return;
  const dumped = `${archive}.${process.pid}`;
  try {
    await promisify(execFile)(java, ['-Xshare:dump', `-XX:SharedArchiveFile=${dumped}`], {
      env: { ...process.env, CLASSPATH: undefined },
      windowsHide: true,
    });
    await fs.rename(dumped, archive);
  } finally {
    await fs.rm(dumped, { force: true });
  }
}

function can(file: string, mode: number): Promise<boolean> {
  return fs.access(file, mode).then(
    () => true,
    () => false,
  );
}

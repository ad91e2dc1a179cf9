import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';

let parent: string | undefined;

/** A new folder with these files, which lasts until the tests end. */
export function folderWith(files: Record<string, string>): string {
  if (!parent) {
    const made = (parent = mkdtempSync(path.join(tmpdir(), 'dmf test ')));
    process.on('exit', () => {
      rmSync(made, { recursive: true });
    });
  }
  const root = mkdtempSync(path.join(parent, 'f'));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  return root;
}

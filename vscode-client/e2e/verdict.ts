/** What the user is told of the misnumbered book, and which server stands behind it. */
import assert from 'node:assert/strict';
import { eventually, type Workbench } from './workbench';

const STATUS = 'DMF 2.1 · svazek · RDA';

/** Waits until one server runs, of that kind, and gives its process ID. */
export function onlyServer(editor: Workbench, commandLine: RegExp): Promise<number> {
  return eventually(() => {
    const [server, ...others] = editor.installation.javaProcesses();
    assert.ok(server);
    assert.match(server.commandLine, commandLine);
    assert.deepEqual(others, []);
    return server.pid;
  });
}

/** The status bar, the pages, and the finding on the label exactly once. */
export async function expectVerdict(editor: Workbench): Promise<void> {
  await editor.status(STATUS).waitFor();
  await editor.row('15 · s. 31').locator('.codicon-warning').waitFor();
  await editor.expectProblems('page.label-sequence', 1);
}

export async function expectNoVerdict(editor: Workbench, reason: string): Promise<void> {
  await editor.status(reason).waitFor();
  await editor.page.locator('.sidebar .message', { hasText: reason }).first().waitFor();
  await editor.row('15 · s. 31').waitFor({ state: 'detached' });
  assert.equal(await editor.status(STATUS).count(), 0);
}

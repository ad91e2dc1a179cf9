import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import {
  BEATS_UNTIL_HUNG,
  BEATS_UNTIL_SILENT,
  REFUSALS_UNTIL_GONE,
  Watchdog,
} from '../src/core/watchdog';

const answering = (instance: string) => () => Promise.resolve(instance);
const refusing = () => Promise.reject(new Error('No command handler'));
const hanging = () => new Promise<string>(() => undefined);

/** Gives a function that lets a server behave in some way, and tells what was reported of it. */
function watched(): (server: () => Promise<string>, beats: number) => Promise<string[]> {
  let ping = hanging;
  const reported: string[] = [];
  const watchdog = new Watchdog(
    () => ping(),
    (health) => reported.push(health.kind === 'running' ? health.instance : health.kind),
  );
  return async (server, beats) => {
    ping = server;
    for (let beat = 0; beat < beats; beat++) {
      watchdog.beat();
      await settle();
    }
    return reported.splice(0);
  };
}

test('a server may refuse while it loads, but not for ever', async () => {
  const slow = watched();
  assert.deepEqual(await slow(refusing, REFUSALS_UNTIL_GONE - 1), []);
  assert.deepEqual(await slow(answering('first'), 5), ['first']);
  assert.deepEqual(await watched()(refusing, 3 * REFUSALS_UNTIL_GONE), ['gone']);
});

test('the first refusal ends the trust in a server, and its return is noticed', async () => {
  const run = watched();
  await run(answering('first'), 1);
  assert.deepEqual(await run(refusing, 1), ['starting']);
  assert.deepEqual(await run(refusing, REFUSALS_UNTIL_GONE), ['gone']);
  assert.deepEqual(await run(answering('second'), 1), ['second']);
  assert.deepEqual(await run(answering('third'), 1), ['third']);
});

test('a late answer ends a silence', async () => {
  const run = watched();
  await run(answering('first'), 1);
  let answer: ((instance: string) => void) | undefined;
  const late = () => new Promise<string>((resolve) => (answer = resolve));
  assert.deepEqual(await run(late, BEATS_UNTIL_SILENT + 1), ['silent']);
  answer?.('first');
  assert.deepEqual(await run(answering('first'), 1), ['first']);
});

test('a server that never answers is given up once, and asked again', async () => {
  const run = watched();
  assert.deepEqual(await run(hanging, 2 * (BEATS_UNTIL_HUNG + 1)), ['hung']);
  assert.deepEqual(await run(answering('first'), 1), ['first']);
});

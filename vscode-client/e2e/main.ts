/** Runs the scenarios in real VS Code. Arguments: the path of code-server, then scenario names. */
import { existsSync } from 'node:fs';
import * as path from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { Installation } from './installation';
import type { Scenario } from './scenario';
import { editing } from './scenarios/editing';
import { newBook } from './scenarios/newBook';
import { ownJava, unlistedJava } from './scenarios/ownJava';
import { ownServer } from './scenarios/ownServer';
import { pages } from './scenarios/pages';
import { periodical } from './scenarios/periodical';
import { redHat, redHatNative } from './scenarios/redHat';
import { rulePages, rulePagesUnderRedHat } from './scenarios/rulePages';
import { longBook, realScans } from './scenarios/otherScans';
import { scans } from './scenarios/scans';
import { startUp, welcome } from './scenarios/startUp';
import { tutorial } from './scenarios/tutorial';
import { typing } from './scenarios/typing';
import { wholePackage } from './scenarios/wholePackage';
import { TIMEOUT_MS, Workbench } from './workbench';

const SCENARIOS = [
  editing,
  typing,
  pages,
  scans,
  realScans,
  longBook,
  wholePackage,
  tutorial,
  newBook,
  periodical,
  welcome,
  startUp,
  ownServer,
  ownJava,
  unlistedJava,
  redHat,
  redHatNative,
  rulePages,
  rulePagesUnderRedHat,
];

const BROWSER_OPTIONS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

const tally = { passed: 0, failed: 0 };

async function play(scenario: Scenario, browser: Browser, codeServer: string): Promise<void> {
  const installation = new Installation(codeServer);
  const page = await browser.newPage({ viewport: { width: 1100, height: 620 }, locale: 'en-US' });
  try {
    page.setDefaultTimeout(TIMEOUT_MS);
    scenario.prepare?.(installation);
    await page.goto(await installation.start(!scenario.untrusted, scenario.folder));
    const editor = new Workbench(page, installation);
    await editor.row(scenario.folder ? /./ : 'faulty').waitFor();
    for (const [name, step] of Object.entries(scenario.steps)) {
      try {
        await step(editor);
        tally.passed++;
        console.log(`ok    ${scenario.name}: ${name}`);
      } catch (error) {
        console.log(`FAIL  ${scenario.name}: ${name}\n${String(error)}`);
        await editor.screenshot(`failure-${++tally.failed}`);
        installation.saveLogs('target/logs');
      }
    }
  } finally {
    await page.close();
    await installation.remove();
  }
}

async function main([codeServer, ...names]: string[]): Promise<void> {
  const executablePath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, 'chromium'))
    .find((file) => existsSync(file));
  if (!codeServer || !executablePath) {
    throw new Error('Usage: npm run e2e -- CODE_SERVER [SCENARIO...], with chromium on PATH');
  }
  const browser = await chromium.launch({ executablePath, args: BROWSER_OPTIONS });
  try {
    for (const scenario of SCENARIOS) {
      if (names.length > 0 && !names.includes(scenario.name)) continue;
      if (scenario.skipped) console.log(`skip  ${scenario.name}: ${scenario.skipped}`);
      else await play(scenario, browser, codeServer);
    }
  } finally {
    await browser.close();
  }
}

void main(process.argv.slice(2))
  .catch((error: unknown) => {
    console.log(`FAIL  ${String(error)}`);
    tally.failed++;
  })
  .finally(() => {
    console.log(`${tally.passed} passed, ${tally.failed} failed`);
    process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
  });

// Bundles the extension into dist/ and its tests into out/, and writes the notices and strings.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { npmNotices } from './notices.mjs';

/** @type {import('esbuild').BuildOptions} */
const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode', 'playwright-core'],
};
const tests = readdirSync('test').map((file) => `import './test/${file}';`);

const [extension, worker, webview] = await Promise.all([
  build({ ...common, entryPoints: ['src/extension.ts'], outdir: 'dist', metafile: true }),
  build({ ...common, entryPoints: ['src/images/worker.ts'], outdir: 'dist', metafile: true }),
  build({
    bundle: true,
    target: 'chrome120',
    entryPoints: ['webview/scans.ts', 'webview/image.ts', 'webview/style.css'],
    outdir: 'dist/webview',
    metafile: true,
  }),
  build({ ...common, entryPoints: ['e2e/main.ts', 'e2e/redHatStandIn.ts'], outdir: 'out/e2e' }),
  build({ ...common, entryPoints: ['test-vsix/contents.test.ts'], outdir: 'out/test-vsix' }),
  build({
    ...common,
    stdin: { contents: tests.join('\n'), resolveDir: '.' },
    outfile: 'out/test/all.js',
  }),
]);

const wasm = fileURLToPath(import.meta.resolve('@cornerstonejs/codec-openjpeg/decodewasm'));
copyFileSync(wasm, 'dist/openjpeg.wasm');

const bundled = [extension, worker, webview].flatMap(({ metafile }) =>
  Object.keys(metafile.inputs),
);
writeFileSync('out/npm-notices.txt', npmNotices([...bundled, relative('.', wasm)], '../notices'));

/** @type {unknown} */
const parsed = JSON.parse(readFileSync('manifest-strings.json', 'utf8'));
const strings = Object.entries(/** @type {Record<string, { cs: string, en: string }>} */ (parsed));

/** @type {(file: string, entries: [string, string][]) => void} */
const writeBundle = (file, entries) => {
  writeFileSync(file, JSON.stringify(Object.fromEntries(entries), null, 2));
};
writeBundle(
  'package.nls.cs.json',
  strings.map(([key, { cs }]) => [key, cs]),
);
// Many Czech users run VS Code in English, so every other locale gets both languages.
writeBundle(
  'package.nls.json',
  strings.map(([key, { cs, en }]) => [
    key,
    key.endsWith('.title') ? `${cs} (${en})` : `${cs}\n\n${en}`,
  ]),
);

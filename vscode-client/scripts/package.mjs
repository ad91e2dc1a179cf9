// Packs the compiled extension and the two jars into target/dmf-tools.vsix.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';

const stage = 'target/vsix';
rmSync(stage, { recursive: true, force: true });
mkdirSync(stage, { recursive: true });

for (const file of [
  'package.json',
  'package.nls.json',
  'package.nls.cs.json',
  '.vscodeignore',
  'dmf.schema.json',
  'dist',
  'media',
]) {
  cpSync(file, `${stage}/${file}`, { recursive: true });
}
for (const jar of ['dmf-server.jar', 'dmf-extension.jar']) {
  cpSync(`../lemminx-dmf-extension/target/${jar}`, `${stage}/dist/${jar}`);
}
cpSync('../LICENSE', `${stage}/LICENSE`);

// An extension's page shows only https: and data: images, and our users are often offline.
const page = readFileSync('README.md', 'utf8').replace(
  /\]\((media\/[\w-]+\.png)\)/g,
  (_link, /** @type {string} */ image) =>
    `](data:image/png;base64,${readFileSync(image, 'base64')})`,
);
writeFileSync(`${stage}/README.md`, page);

await createVSIX({
  cwd: stage,
  packagePath: 'target/dmf-tools.vsix',
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});

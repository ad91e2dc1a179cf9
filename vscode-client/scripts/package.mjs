// Packs the compiled extension and the two jars into target/dmf-tools.vsix. For a .vsix with Java
// inside, the arguments are the file to write, the platform, and a folder with runtime/ and lib/.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { argv } from 'node:process';
import { createVSIX } from '@vscode/vsce';

const [packagePath = 'target/dmf-tools.vsix', platform, home] = argv.slice(2);
const jars = '../lemminx-dmf-extension/target';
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
  cpSync(`${jars}/${jar}`, `${stage}/dist/${jar}`);
}
for (const file of ['LICENSE', 'CHANGELOG.md']) cpSync(`../${file}`, `${stage}/${file}`);
for (const file of ['server.options', 'compiler.directives']) {
  cpSync(`../build/${file}`, `${stage}/lib/${file}`);
}

// The server jar holds every library of the extension jar.
const notices = ['out/npm-notices.txt', `${jars}/notices/dmf-server/THIRD-PARTY-NOTICES.txt`];
if (home) {
  for (const part of ['runtime', 'lib/marc4j.jar']) {
    cpSync(`${home}/${part}`, `${stage}/${part}`, { recursive: true });
  }
  notices.push(`${home}/runtime/legal/NOTICE.txt`);
}
writeFileSync(
  `${stage}/THIRD-PARTY-NOTICES.txt`,
  notices.map((file) => readFileSync(file, 'utf8')).join('\n\n'),
);

// An extension's page shows only https: and data: images, and our users are often offline.
const page = readFileSync('README.md', 'utf8').replace(
  /\]\((media\/[\w-]+\.png)\)/g,
  (_link, /** @type {string} */ image) =>
    `](data:image/png;base64,${readFileSync(image, 'base64')})`,
);
writeFileSync(`${stage}/README.md`, page);

await createVSIX({
  cwd: stage,
  packagePath,
  ...(platform && { target: platform }),
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});

// The notices of the npm packages that esbuild put into the extension.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import * as path from 'node:path';

/** @typedef {{ name: string, license: string, copyright: string[], note?: string }} Part */

const RULE = `\n${'='.repeat(78)}\n`;
/** Accepted besides those in notices/licenses/, since their packages bring the text. */
const BY_OWN_TEXT = ['ISC', 'BlueOak-1.0.0'];
const LEGAL_FILE = /^(licen[cs]e|notice|copying|thirdpartynotices)\b/i;

/** @type {(file: string) => unknown} */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/**
 * Throws when a package's licence or copyright is not known.
 *
 * @param {string[]} inputs the files that were bundled
 * @param {string} registry the folder of libraries.json and the texts of licences
 */
export function npmNotices(inputs, registry) {
  const { npm } = /** @type {{ npm: Record<string, Part[]> }} */ (
    readJson(path.join(registry, 'libraries.json'))
  );
  const folders = inputs.flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/')) ?? [],
  );
  const textOf = (/** @type {string} */ license) => path.join(registry, `licenses/${license}.txt`);
  /** @type {Set<string>} */
  const licenses = new Set();

  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } =
      /** @type {{ name: string, version: string, license?: string }} */ (
        readJson(path.join(folder, 'package.json'))
      );
    const files = readdirSync(folder).filter((file) => LEGAL_FILE.test(file));
    const parts = npm[name] ?? [];
    if (!license || !(existsSync(textOf(license)) || BY_OWN_TEXT.includes(license))) {
      throw new Error(`${name} is bundled under an unknown licence: ${license ?? 'none'}`);
    }
    if (files.length === 0 && parts.length === 0) {
      throw new Error(`${name} has no licence file, and is not in notices/libraries.json`);
    }
    for (const part of parts) licenses.add(part.license);
    return [
      `${RULE}${name} ${version}, under ${license}\n`,
      ...files.map((file) => `${readFileSync(path.join(folder, file), 'utf8').trim()}\n`),
      ...parts.map(describe),
    ].join('\n');
  });

  return [
    'NPM PACKAGES IN DMF TOOLS\n\nThe extension bundles the packages below, each under its own licence.\n',
    ...notices,
    ...[...licenses]
      .sort()
      .map(
        (license) => `${RULE}The text of ${license}\n\n${readFileSync(textOf(license), 'utf8')}`,
      ),
  ]
    .join('')
    .replaceAll('\r', '');
}

/** @param {Part} part */
function describe({ name, license, copyright, note }) {
  const holders = copyright.map((holder) => `Copyright (c) ${holder}`);
  return [`${name}, under ${license}`, ...holders, ...(note ? [note] : []), ''].join('\n');
}

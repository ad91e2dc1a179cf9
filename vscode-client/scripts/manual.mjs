// Writes the users' manual as web pages into the folder given, for people without a checkout.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as path from 'node:path';
import process from 'node:process';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

const STYLE = `
body { font: 17px/1.55 system-ui, sans-serif; max-width: 52em; margin: 2em auto; padding: 0 1em; }
img { max-width: 100%; border: 1px solid #ccc; }
pre { overflow-x: auto; padding: 0.7em; background: #f3f3f3; }
table { border-collapse: collapse; }
th, td { border: 1px solid #ccc; padding: 0.3em 0.6em; text-align: left; vertical-align: top; }
li { margin: 0.4em 0; }`;

const target = process.argv[2];
if (target === undefined) throw new Error('Usage: manual.mjs FOLDER');

/** Each page in the checkout, with its name in the manual. */
const pages = new Map([
  ...readdirSync('../docs/manual')
    .filter((name) => name.endsWith('.md'))
    .map((name) =>
      entry(`docs/manual/${name}`, name === 'README.md' ? 'index' : name.slice(0, -3)),
    ),
  ...['accuracy', 'mods-obligations', 'rules', 'rulings'].map((name) =>
    entry(`docs/${name}.md`, name),
  ),
  entry('test-workspace/README.md', 'samples'),
  entry('vscode-client/README.md', 'extension.cs'),
]);

/** @type {(source: string, name: string) => [string, string]} */
function entry(source, name) {
  return [source, `${name}.html`];
}

/**
 * The address in the manual; none for a page that stays in the checkout. Copies pictures.
 *
 * @type {(href: string, from: string, folder: string) => string | undefined}
 */
function relink(href, from, folder) {
  if (/^(#|[a-z]+:)/.test(href)) return href;
  const [file = '', anchor] = href.split('#');
  const source = path.posix.join(path.posix.dirname(from), file);
  let name = pages.get(source);
  if (/\.(png|html)$/.test(source)) {
    name = source.replaceAll('/', '-');
    copyFileSync(`../${source}`, path.join(folder, name));
  }
  return name === undefined || anchor === undefined ? name : `${name}#${anchor}`;
}

mkdirSync(target, { recursive: true });
for (const [source, name] of pages) {
  const markdown = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type !== 'link' && token.type !== 'image') return;
      const href = relink(String(token.href), source, target);
      Object.assign(token, href === undefined ? { type: 'em' } : { href });
    },
  });
  const body = markdown.parse(readFileSync(`../${source}`, 'utf8'), { async: false });
  const title = /<h1[^>]*>([^<]*)/.exec(body)?.[1] ?? 'DMF Tools';
  writeFileSync(
    path.join(target, name),
    `<!DOCTYPE html>\n<html lang="${name.includes('.cs.') ? 'cs' : 'en'}">\n<meta charset="utf-8">\n` +
      `<title>${title}</title>\n<style>${STYLE}\n</style>\n${body}</html>\n`,
  );
}

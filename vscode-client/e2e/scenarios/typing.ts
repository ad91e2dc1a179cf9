import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import type { Scenario } from '../scenario';
import { eventually, type Workbench } from '../workbench';

/** Long enough for suggestions to show. A slow machine makes the test weaker, never red. */
const PAUSE_MS = 500;
const KEYSTROKE_MS = 50;

/** What is typed at a tab stop, and the text round it ("|") where it must end up. */
type Stop = readonly [typed: string, ...places: string[]];

// Values end in what calls up suggestions: a word of the text, a full stop, a slash, a colon.
const RDA_BOOK: readonly Stop[] = [
  ['Zahrada (a sad) mono', '<mods:title>|<', '<dc:title>|<'],
  ['[1923]', '<mods:dateIssued>|<', '<dc:date>|<'],
  ['ABA001', '<mets:name>|<'],
  ['ABA', 'authority="siglaADR">|<'],
  ['Smyšlená', '<mods:namePart type="family">|<', '<dc:creator>|, '],
  ['Jana M.', '<mods:namePart type="given">|<', ', |</dc:creator>'],
  ['Praha :', '<mods:placeTerm type="text">|<', '<dc:coverage>|<'],
  ['Novák a spol.', '<dc:publisher>|<'],
  // Our completion offers this one, and a list without it would make it "lat".
  ['lit', 'authority="iso639-2b">|<', '<dc:language>|<'],
  ['svitek', 'authority="rdacarrier">|<'],
  ['urn:nbn:cz:abc001-000001', 'type="urnnbn">|<', '<dc:identifier>urnnbn:|<'],
  ['54 G 1234/', '<mods:shelfLocator>|<'],
  ['titlePage', '<mods:part type="|"'],
  ['[1]', '<mods:number>|<', 'ORDERLABEL="|"', '<mods:start>|<'],
  ['abc001-000001', 'mastercopy/mc_|_0001.jp2', 'txt/txt_|_0001.txt'],
];

const withoutValues = (xml: string) => xml.replace(/="[^"]*"/g, '').replace(/>[^<]*/g, '>');

/** Each keystroke cancels the request for suggestions, so the last one comes by itself. */
async function typeAndPause(editor: Workbench, text: string): Promise<void> {
  for (const part of [text.slice(0, -1), text.slice(-1)]) {
    await editor.page.keyboard.type(part, { delay: KEYSTROKE_MS });
    await delay(PAUSE_MS);
  }
}

const suggestion = (editor: Workbench, text: string) =>
  editor.page.locator('.suggest-widget.visible .monaco-list-row', { hasText: text }).first();

/** Types until an item is suggested unasked. */
async function typeUntilSuggested(editor: Workbench, text: string, item: string): Promise<void> {
  await editor.page.keyboard.type(text);
  await eventually(async () => {
    await editor.page.keyboard.press('Backspace');
    await typeAndPause(editor, text.slice(-1));
    await suggestion(editor, item).waitFor({ timeout: 5000 });
  });
}

/**
 * A late answer of the server redraws the list with nothing chosen, and Tab then goes on to the
 * next stop. So each attempt starts from there.
 */
function chooseAtStopBefore(
  editor: Workbench,
  text: string,
  item: string,
  line: string,
): Promise<void> {
  const { keyboard } = editor.page;
  return eventually(async () => {
    await keyboard.press('Shift+Tab');
    await typeUntilSuggested(editor, text, item);
    await keyboard.press('ArrowDown');
    await keyboard.press('Tab');
    await editor.line(line).waitFor({ timeout: 10_000 });
  });
}

async function insertTemplate(editor: Workbench, file: string, rules: string): Promise<string> {
  await editor.open(file);
  await editor.summon(suggestion(editor, rules), 'Control+Space');
  await suggestion(editor, rules).click();
  await editor.line('<mets:metsHdr').waitFor();
  return editor.save();
}

export const typing: Scenario = {
  name: 'typing',
  prepare(installation) {
    installation.write('nova/mets_rda.xml', '');
    installation.write('nova/mets_aacr.xml', '');
    installation.write('nova/mets_odsazeni.xml', '');
    installation.write('nova/.dmf.json', '{"version": "2.1"}');
  },
  steps: {
    async 'fills in the whole template of a new book with Tab'(editor) {
      const template = await insertTemplate(editor, 'nova/mets_rda.xml', 'RDA');
      for (const [typed] of RDA_BOOK) {
        await typeAndPause(editor, typed);
        await editor.page.keyboard.press('Tab');
      }
      const book = await editor.save();
      const places = RDA_BOOK.flatMap(([typed, ...places]) =>
        places.map((place) => place.replace('|', typed)),
      );
      assert.deepEqual(
        places.filter((place) => !book.includes(place)),
        [],
      );
      assert.equal(withoutValues(book), withoutValues(template));
    },

    async 'takes a suggestion only once it is chosen'(editor) {
      const { keyboard } = editor.page;
      await insertTemplate(editor, 'nova/mets_aacr.xml', 'AACR');
      for (let stop = 0; stop < 8; stop++) await keyboard.press('Tab');
      await typeUntilSuggested(editor, 'slo', 'slo');
      await keyboard.press('Tab');
      await typeAndPause(editor, 'urn:nbn:cz:abc001-000002');
      await editor.line('authority="iso639-2b">slo<').waitFor();
      await chooseAtStopBefore(editor, 'nemc', 'ger', 'authority="iso639-2b">ger<');
      await keyboard.press('Tab');
      // The last two are also parts of other values that are offered.
      for (const typed of ['urn:nbn:cz:abc001-000002', 'sign.', 'table', '1']) {
        await typeAndPause(editor, typed);
        await keyboard.press('Tab');
      }
      await typeAndPause(editor, '77');
      const book = await editor.save();
      assert.match(book, /<mods:shelfLocator>sign\.<.*mc_77_0001.*ORDERLABEL="1" TYPE="table"/s);
    },

    async 'replaces a selected label by one in brackets'(editor) {
      await editor.goTo('ORDERLABEL="|1"');
      await editor.page.keyboard.press('Shift+ArrowRight');
      await typeAndPause(editor, '[2]');
      assert.match(await editor.save(), /ORDERLABEL="\[2\]" TYPE/);
    },

    async 'starts a new line on Enter after a word'(editor) {
      await editor.goTo('sign.|</mods:shelfLocator>');
      await typeAndPause(editor, ' mods.');
      await editor.page.keyboard.press('Enter');
      assert.match(await editor.save(), /<mods:shelfLocator>sign\. mods\.\s+<\/mods:shelfLocator>/);
    },

    async 'closes a tag, and indents on Enter between tags'(editor) {
      const { keyboard } = editor.page;
      await editor.goTo('</mods:location>|');
      await keyboard.press('Enter');
      await typeAndPause(editor, '<mods:subject>');
      await editor.line('<mods:subject></mods:subject>').waitFor();
      await keyboard.press('Enter');
      await keyboard.insertText('<mods:topic>sady');
      await typeAndPause(editor, '</');
      await editor.line('sady</mods:topic>').waitFor();
      assert.match(
        await editor.save(),
        /^(\s+)<mods:subject>\n\1\s+<mods:topic>sady<\/mods:topic>\n\1<\/mods:subject>$/m,
      );
    },

    async 'finds an element by its Czech name'(editor) {
      for (const [typed, item] of [
        ['autor', 'Autor'],
        ['poznamka', 'note'],
        ['<název', 'titleInfo'],
      ] as const) {
        await editor.goTo('</mods:location>|');
        await editor.page.keyboard.press('Enter');
        await typeUntilSuggested(editor, typed, item);
        await editor.run('File: Revert File');
      }
    },

    async 'indents a template as the editor does'(editor) {
      editor.installation.configure({ 'editor.tabSize': 3 });
      await editor.open('nova/mets_odsazeni.xml');
      await editor.status('Spaces: 3').waitFor();
      const template = await insertTemplate(editor, 'nova/mets_odsazeni.xml', 'RDA');
      assert.match(template, /^ {3}<mets:metsHdr[^>]*>\n {6}<mets:agent/m);
    },
  },
};

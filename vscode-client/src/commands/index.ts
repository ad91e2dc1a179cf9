import * as vscode from 'vscode';
import { messageOf } from '../core/errors';
import { openBook, proposeLabels, showScans } from './books';
import { checkDelivery } from './checkDelivery';
import { checkPackage } from './checkPackage';
import { chooseVersion } from './chooseVersion';
import type { Command, Context } from './context';
import { generateAllDublinCore, generateDublinCoreAtCursor } from './dublinCore';
import { fixAll } from './fixAll';
import { fixPackage } from './fixPackage';
import { importRecord } from './importRecord';
import { newBook } from './newBook';
import * as pages from './pages';
import * as parts from './parts';
import { prepare } from './prepare';
import { showRuleReference } from './ruleReference';
import { seal } from './seal';
import { upgrade } from './upgrade';
import { setUrnNbn } from './urnNbn';
import { editWorkshop } from './workshop';

/** The prefix keeps these apart from the server's dmf.*, which the language client registers. */
const COMMANDS: Readonly<Record<`dmfTools.${string}`, Command>> = {
  'dmfTools.chooseVersion': chooseVersion,
  'dmfTools.fixAll': fixAll,
  'dmfTools.upgrade': upgrade,
  'dmfTools.generateDublinCore': generateAllDublinCore,
  'dmfTools.generateDublinCoreAtCursor': generateDublinCoreAtCursor,
  'dmfTools.checkPackage': checkPackage,
  'dmfTools.checkDelivery': checkDelivery,
  'dmfTools.fixPackage': fixPackage,
  'dmfTools.seal': seal,
  'dmfTools.prepare': prepare,
  'dmfTools.newBook': newBook,
  'dmfTools.importRecord': importRecord,
  'dmfTools.editWorkshop': editWorkshop,
  'dmfTools.setUrnNbn': setUrnNbn,
  'dmfTools.openBook': openBook,
  'dmfTools.showScans': showScans,
  'dmfTools.proposeLabels': proposeLabels,
  'dmfTools.editLabel': pages.editLabel,
  'dmfTools.renumber': pages.renumber,
  'dmfTools.numberUnprinted': pages.numberUnprinted,
  'dmfTools.setPageType': pages.setPageType,
  'dmfTools.setRepresentativePage': pages.setRepresentativePage,
  'dmfTools.insertPages': pages.insertPages,
  'dmfTools.movePages': pages.movePages,
  'dmfTools.removePages': pages.removePages,
  'dmfTools.addPart': pages.addPart,
  'dmfTools.renamePart': parts.renamePart,
  'dmfTools.retypePart': parts.retypePart,
  'dmfTools.changePartRange': parts.changePartRange,
  'dmfTools.removePart': parts.removePart,
  'dmfTools.dropPages': pages.dropPages,
  'dmfTools.ruleReference': showRuleReference,
  'dmfTools.restart': ({ server }) => server.restart(),
};

export function registerCommands(context: Context): vscode.Disposable[] {
  return Object.entries(COMMANDS).map(([id, command]) =>
    vscode.commands.registerCommand(id, async (...args: never[]) => {
      try {
        await command(context, ...args);
      } catch (error) {
        void vscode.window.showErrorMessage(messageOf(error));
      }
    }),
  );
}

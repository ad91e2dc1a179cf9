import type { BookChange } from '../core/protocol';
import type { PageEdit } from '../core/scanMessages';
import { text } from '../settings';
import type { ScanSource } from './scanSource';

/** Carries out an edit from the view as one command of the server's, so as one undo step. */
export async function applyEdit(source: ScanSource, edit: PageEdit): Promise<BookChange> {
  const { server, uri } = source;
  const { version, pages: book } = await source.current();
  const indexes = new Map(book.map(({ key, index }) => [key, index]));
  const indexOf = (key: string) => {
    const index = indexes.get(key);
    if (index === undefined) throw new Error(text().pageIsGone);
    return index;
  };
  const pages = edit.keys.map(indexOf);
  const target = { uri, version, preview: false, quiet: true };
  switch (edit.kind) {
    case 'label': {
      const [page] = pages;
      return page !== undefined && pages.length === 1
        ? server.execute('dmf.setLabel', { ...target, page, label: edit.value })
        : server.execute('dmf.renumber', { ...target, pages, label: edit.value });
    }
    case 'type':
      return server.execute('dmf.setPageType', { ...target, pages, type: edit.value });
    case 'move': {
      const before = edit.before === null ? book.length : indexOf(edit.before);
      return server.execute('dmf.movePages', { ...target, pages, before });
    }
    case 'accept':
      return server.execute('dmf.paginate', { ...target, pages });
  }
}

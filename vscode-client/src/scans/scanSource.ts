import * as vscode from 'vscode';
import type { Scan, Scans } from '../core/protocol';
import type { Server } from '../server/server';

/** The pages of one book as the server lists them, asked for once for each version of its text. */
export class ScanSource {
  private asked: { readonly version: number; readonly answer: Promise<Scans> } | undefined;
  private images = new Set<string>();

  readonly uri: string;

  constructor(
    readonly server: Server,
    readonly document: vscode.TextDocument,
  ) {
    this.uri = document.uri.toString();
  }

  /** Findings and files change without an edit, too. */
  forget(): void {
    this.asked = undefined;
  }

  hasImage(uri: string): boolean {
    return this.images.has(uri);
  }

  async current(): Promise<Scans> {
    for (;;) {
      const { version } = this.document;
      if (this.asked?.version !== version) this.asked = { version, answer: this.ask() };
      try {
        const scans = await this.asked.answer;
        if (this.document.version === version) return scans;
      } catch (error) {
        // An edit cancels the request, and calls for another.
        if (this.document.version !== version) continue;
        this.forget();
        throw error;
      }
    }
  }

  /** Those of the pages that the book still has. */
  async find(keys: readonly string[]): Promise<Scan[]> {
    const sought = new Set(keys);
    return (await this.current()).pages.filter(({ key }) => sought.has(key));
  }

  private async ask(): Promise<Scans> {
    const { version, pages } = await this.server.execute('dmf.scans', { uri: this.uri });
    // VS Code and Java escape the same path differently.
    const spelt = pages.map((page) => ({
      ...page,
      images: page.images.map((image) => vscode.Uri.parse(image).toString()),
    }));
    this.images = new Set(spelt.flatMap((page) => page.images));
    return { version, pages: spelt };
  }
}

import * as vscode from 'vscode';
import { Refresher } from '../core/refresher';
import type { ToView } from '../core/scanMessages';
import { messageOf } from '../core/errors';
import type { ScanSource } from './scanSource';

const AFTER_CHANGE_MS = 300;

/** Fetches what the OCR says: unasked for the close-up, and after each edit during a review. */
export class Proposals implements vscode.Disposable {
  private readonly refresher = new Refresher(() => this.fetch());
  private readonly cancellation = new vscode.CancellationTokenSource();
  private review: 'closed' | 'wanted' | 'open' = 'closed';
  private order: string | undefined;

  constructor(
    private readonly source: ScanSource,
    private readonly post: (message: ToView) => void,
  ) {}

  /** Told of each new list of the pages. */
  follow(keys: readonly string[]): void {
    const order = keys.join('\n');
    if (order !== this.order || this.review === 'open') this.refresher.request(AFTER_CHANGE_MS);
    this.order = order;
  }

  /** For a view that has been loaded afresh. */
  reset(): void {
    this.order = undefined;
    if (this.review === 'open') this.review = 'closed';
  }

  setReview(open: boolean): void {
    this.review = open ? 'wanted' : 'closed';
    // A view that is still loading fetches them with its first pages.
    if (open && this.order !== undefined) this.refresher.request(0);
  }

  dispose(): void {
    this.refresher.dispose();
    this.cancellation.cancel();
    this.cancellation.dispose();
  }

  private async fetch(): Promise<void> {
    const { server, uri, document } = this.source;
    const { version } = document;
    try {
      const { pages } = await this.source.current();
      const found = await server.execute('dmf.proposeLabels', { uri }, this.cancellation.token);
      if (document.version === version) {
        const proposals = found.pages.flatMap((proposal) => {
          const key = pages[proposal.index]?.key;
          return key === undefined ? [] : [[key, proposal] as const];
        });
        this.post({ type: 'proposals', proposals });
        if (this.review === 'wanted') {
          this.review = 'open';
          this.post({ type: 'review', summary: found.summary });
        }
      }
    } catch (error) {
      server.log.warn(String(error));
      if (this.review === 'wanted' && document.version === version) {
        this.review = 'closed';
        this.post({ type: 'say', text: messageOf(error), failed: true });
      }
    }
    if (document.version !== version) this.refresher.request(AFTER_CHANGE_MS);
  }
}

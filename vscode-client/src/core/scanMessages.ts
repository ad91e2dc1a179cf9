/** What the extension and its views of scans say to each other. */
import type { Choice, Proposal, Scan } from './protocol';

/** A page as the view has it. With no text range, most edits leave it as it is. */
export type Leaf = Omit<Scan, 'range'>;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Pixels extends Size {
  readonly rgba: Uint8Array;
  /** Whether the file has no finer resolution that can be shown. */
  readonly finest: boolean;
}

export type Failure = 'missing' | 'broken' | 'tooLarge';

/** The first of a page's images that can be shown. */
export interface Picture {
  readonly content: Pixels | Failure;
  readonly file?: string;
  /** A file that should have been shown in its place. */
  readonly passedOver?: string;
}

/** Pages are named by their keys, which hold while the text changes under a waiting edit. */
export type PageEdit =
  | { readonly kind: 'label' | 'type'; readonly keys: readonly string[]; readonly value: string }
  | { readonly kind: 'move'; readonly keys: readonly string[]; readonly before: string | null }
  | { readonly kind: 'accept'; readonly keys: readonly string[] };

export interface PictureRequest {
  readonly type: 'picture';
  readonly id: number;
  readonly images: readonly string[];
  /** The least length of the longer side. */
  readonly size: number;
}

export type FromView =
  | { readonly type: 'ready' | 'addPart' }
  | PictureRequest
  | { readonly type: 'select'; readonly keys: readonly string[]; readonly current: string | null }
  | { readonly type: 'edit'; readonly id: number; readonly edit: PageEdit }
  | { readonly type: 'review'; readonly open: boolean };

export type ToView =
  | {
      readonly type: 'book';
      readonly pages: readonly Leaf[];
      readonly types: readonly Choice[];
      /** The last edit that these pages reflect. */
      readonly settled: number;
    }
  | { readonly type: 'image'; readonly uri: string }
  | { readonly type: 'unavailable'; readonly reason: string }
  | { readonly type: 'reveal'; readonly keys: readonly string[] }
  | { readonly type: 'picture'; readonly id: number; readonly picture: Picture }
  | { readonly type: 'imageChanged'; readonly uri: string }
  | {
      readonly type: 'proposals';
      readonly proposals: readonly (readonly [key: string, Proposal])[];
    }
  | { readonly type: 'review'; readonly summary: string }
  | { readonly type: 'say'; readonly text: string; readonly failed: boolean };

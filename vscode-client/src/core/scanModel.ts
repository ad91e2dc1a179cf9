import type { Proposal } from './protocol';
import type { Leaf, PageEdit } from './scanMessages';

export type Gesture = 'only' | 'extend' | 'toggle';

/** What the view of the scans shows: which pages, in what order, and which are chosen. */
export class ScanModel {
  private book: readonly Leaf[] = [];
  private proposals = new Map<string, Proposal>();
  /** The keys of the proposals that the user has turned down; undefined outside a review. */
  private declined: Set<string> | undefined;
  private readonly waiting = new Map<number, PageEdit>();
  private selected = new Set<string>();
  private anchor: string | undefined;
  private listed: readonly Leaf[] = [];
  private place = 0;

  /** The book, or in a review the pages with a proposal. */
  get shown(): readonly Leaf[] {
    return this.listed;
  }

  get position(): number {
    return this.place;
  }

  get current(): Leaf | undefined {
    return this.listed[this.place];
  }

  get total(): number {
    return this.book.length;
  }

  get reviewing(): boolean {
    return this.declined !== undefined;
  }

  /** In the book's order. */
  get selection(): Leaf[] {
    return this.book.filter(({ key }) => this.selected.has(key));
  }

  get accepted(): Leaf[] {
    return this.listed.filter((page) => this.isAccepted(page));
  }

  setBook(pages: readonly Leaf[], settled: number): void {
    this.book = pages;
    for (const id of this.waiting.keys()) if (id <= settled) this.waiting.delete(id);
    this.relist();
  }

  setProposals(proposals: Iterable<readonly [string, Proposal]>): void {
    this.proposals = new Map(proposals);
    this.relist();
  }

  /** False when there is nothing to review. */
  openReview(): boolean {
    if (!this.book.some((page) => this.hasChange(page))) return false;
    this.declined = new Set();
    this.relist();
    this.choose(0, 'only');
    return true;
  }

  closeReview(): void {
    this.declined = undefined;
    this.relist();
  }

  proposalFor(page: Leaf): Proposal | undefined {
    return this.proposals.get(page.key);
  }

  isSelected(page: Leaf): boolean {
    return this.selected.has(page.key);
  }

  isAccepted(page: Leaf): boolean {
    return this.declined?.has(page.key) === false;
  }

  toggleAccepted(): void {
    const accept = this.current !== undefined && !this.isAccepted(this.current);
    for (const key of this.selected) {
      if (accept) this.declined?.delete(key);
      else this.declined?.add(key);
    }
  }

  /** Notes an edit that was sent. What a person has typed overrules a proposal. */
  expect(id: number, edit: PageEdit): void {
    this.waiting.set(id, edit);
    if (edit.kind === 'label' || edit.kind === 'type') {
      for (const key of edit.keys) this.declined?.add(key);
    }
  }

  isWaiting(page: Leaf): boolean {
    return [...this.waiting.values()].some(({ keys }) => keys.includes(page.key));
  }

  /** A typed label shows at once, while the server is still writing it. */
  labelOf(page: Leaf): string {
    const typed = [...this.waiting.values()].findLast(
      ({ kind, keys }) => kind === 'label' && keys[0] === page.key,
    );
    return typed?.kind === 'label' ? typed.value : page.label;
  }

  choose(position: number, gesture: Gesture): void {
    this.place = Math.max(0, Math.min(position, this.listed.length - 1));
    const key = this.current?.key;
    if (key === undefined) {
      this.selected.clear();
    } else if (gesture === 'extend') {
      const anchor = this.positionOf(this.anchor) ?? this.place;
      const run = this.listed.slice(Math.min(anchor, this.place), Math.max(anchor, this.place) + 1);
      this.selected = new Set(run.map((page) => page.key));
    } else {
      this.anchor = key;
      if (gesture === 'only') this.selected = new Set([key]);
      else if (this.selected.size > 1 && this.selected.has(key)) this.selected.delete(key);
      else this.selected.add(key);
    }
  }

  chooseAll(): void {
    this.selected = new Set(this.listed.map(({ key }) => key));
  }

  /** Chooses those of the pages that are shown. */
  reveal(keys: readonly string[]): void {
    const wanted = new Set(keys);
    const found = this.listed.filter(({ key }) => wanted.has(key)).map(({ key }) => key);
    const first = this.positionOf(found[0]);
    if (first === undefined) return;
    this.choose(first, 'only');
    this.selected = new Set(found);
  }

  /** The place of the nearest page with a finding, going round the end. */
  nextFinding(step: 1 | -1): number | undefined {
    const { length } = this.listed;
    for (let distance = 1; distance <= length; distance++) {
      const position = (this.place + step * distance + length) % length;
      if (this.listed[position]?.findings.length) return position;
    }
    return undefined;
  }

  /** Moves the chosen pages to the gap before a place; undefined where that changes nothing. */
  moveTo(gap: number): PageEdit | undefined {
    const moved = this.selection;
    const [first, last] = [moved[0]?.index ?? 0, moved.at(-1)?.index ?? 0];
    const inPlace = last - first === moved.length - 1 && gap >= first && gap <= last + 1;
    if (this.reviewing || moved.length === 0 || inPlace || gap < 0 || gap > this.total) {
      return undefined;
    }
    const before = this.book.slice(gap).find((page) => !this.isSelected(page));
    return { kind: 'move', keys: moved.map(({ key }) => key), before: before?.key ?? null };
  }

  private hasChange(page: Leaf): boolean {
    const { label = page.label, type = page.type } = this.proposalFor(page) ?? {};
    return label !== page.label || type !== page.type;
  }

  private relist(): void {
    const key = this.current?.key;
    const certainty = (page: Leaf) => (this.proposalFor(page)?.doubtful ? 0 : 1);
    const proposed = this.reviewing ? this.book.filter((page) => this.hasChange(page)) : [];
    if (proposed.length === 0) this.declined = undefined;
    this.listed = this.reviewing ? proposed.sort((a, b) => certainty(a) - certainty(b)) : this.book;
    const position = this.positionOf(key);
    if (position === undefined) {
      this.choose(this.place, 'only');
    } else {
      this.place = position;
      const kept = this.listed.filter((page) => this.isSelected(page));
      this.selected = new Set(kept.map((page) => page.key));
      if (kept.length === 0) this.choose(position, 'only');
    }
  }

  private positionOf(key: string | undefined): number | undefined {
    const position = this.listed.findIndex((page) => page.key === key);
    return position < 0 ? undefined : position;
  }
}

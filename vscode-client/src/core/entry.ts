import type { Choice } from './protocol';

/** What Enter may make of a typed text. */
export interface Reading extends Choice {
  readonly kind: 'label' | 'type';
}

/** Fewer letters are as likely to be a label, such as "vi" or "li". */
const LETTERS_OF_A_TYPE = 3;

export function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

const wordsOf = (text: string) =>
  folded(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[\p{L}\p{N}]+/gu) ?? [];

/** Lower is better; undefined is no match. */
function rank(typed: string, { name, value }: Choice): number | undefined {
  const sought = folded(typed);
  const startsWords = (text: string) =>
    sought.split(/\s+/).every((part) => wordsOf(text).some((word) => word.startsWith(part)));
  const tests = [
    folded(name) === sought || folded(value) === sought,
    folded(name).startsWith(sought),
    startsWords(name),
    folded(value).startsWith(sought),
    startsWords(value),
  ];
  return tests.includes(true) ? tests.indexOf(true) : undefined;
}

/** The text as a label, and as the start of each type that fits; the likeliest first. */
export function readingsOf(text: string, types: readonly Choice[]): Reading[] {
  const typed = text.trim();
  const fitting = types
    .flatMap((type) => {
      const order = typed ? rank(typed, type) : 0;
      return order === undefined ? [] : [{ order, type }];
    })
    .sort((a, b) => a.order - b.order)
    .map(({ type }): Reading => ({ ...type, kind: 'type' }));
  if (!typed) return fitting;
  const label: Reading = { kind: 'label', value: typed, name: typed };
  return typed.length < LETTERS_OF_A_TYPE ? [label, ...fitting] : [...fitting, label];
}

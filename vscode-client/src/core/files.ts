import type { SealResult } from './protocol';
import type { Strings } from './strings';

/** A dialog does not scroll. */
export const LISTED_FILES = 10;

export function fileList(files: readonly string[], text: Strings): string {
  const left = files.length - LISTED_FILES;
  return [...files.slice(0, LISTED_FILES), ...(left > 0 ? [text.moreLines(left)] : [])].join('\n');
}

/** The files that may be damaged, which a seal takes only with consent. */
export function suspectsOf({ changedImages, damagedTexts }: SealResult): string[] {
  return [...changedImages, ...damagedTexts];
}

/** A paragraph for each kind of damage, with its files. */
export function damageWarnings(preview: SealResult, text: Strings): string[] {
  const kinds = [
    { warning: text.changedImages, files: preview.changedImages },
    { warning: text.damagedTexts, files: preview.damagedTexts },
  ];
  return kinds
    .filter(({ files }) => files.length > 0)
    .map(({ warning, files }) => `${warning}\n${fileList(files, text)}`);
}

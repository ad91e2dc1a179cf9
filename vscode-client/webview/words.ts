/** A page in words, for its tile, its details and screen readers. */
import type { Proposal, Severity } from '../src/core/protocol';
import type { Leaf } from '../src/core/scanMessages';
import { stringsFor } from '../src/core/strings';
import { element } from './dom';
import { text } from './host';

const SIGNS: Readonly<Record<Severity, string>> = {
  error: '×',
  warning: '!',
  info: 'i',
  hint: 'i',
};

export const severityNames = stringsFor(document.documentElement.lang).severities;

export const orNoLabel = (label: string) => (label.trim() ? label : text.noLabel);

/** The sign differs too, for those who see no colours. */
export function severityMark(severity: Severity): HTMLElement {
  const attributes = { class: `mark ${severity}`, role: 'img' };
  return element('span', { ...attributes, 'aria-label': severityNames[severity] }, SIGNS[severity]);
}

/** Such as "odvozeno, nejisté". */
export function groundsOf({ source, doubtful }: Proposal): string {
  return [source && text.sources[source], doubtful && text.doubtful].filter(Boolean).join(', ');
}

/** What a proposal would change, such as "5 → 6". */
export function changesOf(page: Leaf, { label, typeName }: Proposal): string[] {
  const relabelled = label !== undefined && label !== page.label;
  return [
    ...(relabelled ? [`${orNoLabel(page.label)} → ${label}`] : []),
    ...(typeName ? [`${page.typeName} → ${typeName}`] : []),
  ];
}

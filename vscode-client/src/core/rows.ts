import type { Division, Page, Part, Severity } from './protocol';
import type { Strings } from './strings';

/** What a line of a view shows. It holds no text range, so most edits leave it as it is. */
export interface Row {
  /** Its place: the position at each level of the tree. */
  readonly path: readonly number[];
  readonly label: string;
  readonly description: string;
  readonly tooltip: string;
  readonly severity?: Severity | undefined;
  /** The URI of the main METS, in a row that stands for a package. */
  readonly mets?: string;
  readonly editable?: boolean | undefined;
  readonly children: readonly Row[];
}

export function pageRows(pages: readonly Page[], text: Strings): Row[] {
  return pages.map((page, position) => ({
    path: [position],
    label: `${present(page.order) ?? '?'} · ${page.label ? text.pageLabel(page.label) : text.noLabel}`,
    description: typeOf(page) ?? '',
    tooltip: joined(page.id, page.type, page.severity && text.severities[page.severity]),
    severity: page.severity,
    children: [],
  }));
}

export function partRows(
  parts: readonly Part[],
  text: Strings,
  parent: readonly number[] = [],
): Row[] {
  return parts.map((part, position) => {
    const path = [...parent, position];
    const label = present(part.label);
    return {
      path,
      label: label ?? typeOf(part) ?? text.noLabel,
      description: (label && typeOf(part)) ?? '',
      tooltip: joined(label, part.id, part.type),
      editable: part.editable,
      children: partRows(part.children, text, path),
    };
  });
}

export function partAt(
  parts: readonly Part[],
  [position, ...below]: readonly number[],
): Part | undefined {
  const part = position === undefined ? undefined : parts[position];
  return part && below.length > 0 ? partAt(part.children, below) : part;
}

function typeOf(division: Division): string | undefined {
  return present(division.typeName) ?? present(division.type);
}

function present(value: string | undefined): string | undefined {
  return value === '' ? undefined : value;
}

function joined(...values: (string | undefined)[]): string {
  return values.filter(Boolean).join(' · ');
}

import { withoutIcons } from './plainText';
import type { Status } from './protocol';
import type { Strings } from './strings';

/** What the status bar says of a judged file. The settings in force are always part of it. */
export function statusText(
  { summary = 'DMF', reason, settings }: Status,
  text: Strings,
): { label: string; tooltip: string } {
  const brief = settings ? ` $(settings-gear) ${withoutIcons(settings.brief)}` : '';
  return {
    label: `$(book) ${withoutIcons(summary)}${brief}`,
    tooltip: [reason, settings?.note, text.clickToChangeVersion].filter(Boolean).join('\n'),
  };
}

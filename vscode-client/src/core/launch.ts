/** How a server is started and what it is told. */
import * as path from 'node:path';

export const DEFAULT_HEAP_MB = 1024;
const SMALLEST_HEAP_MB = 256;
const MEGABYTES_PER_UNIT: Readonly<Record<string, number>> = {
  '': 2 ** -20,
  k: 2 ** -10,
  m: 1,
  g: 2 ** 10,
};
const MAX_HEAP_OPTION = /-Xmx(\d+)([kmg]?)(?!\S)/gi;
const CLIENT_KEYS = ['java', 'server', 'autoCloseTags'];

/** `linked` says that the Java is the extension's own, which has the server in it. */
export function javaArguments(root: string, linked: boolean, maxHeap: unknown): string[] {
  const heap = Number.isSafeInteger(maxHeap)
    ? Math.max(Number(maxHeap), SMALLEST_HEAP_MB)
    : DEFAULT_HEAP_MB;
  return [
    `@${path.join(root, 'lib', 'server.options')}`,
    `-XX:CompilerDirectivesFile=${path.join(root, 'lib', 'compiler.directives')}`,
    `-Xmx${heap}m`,
    '-XX:+ExitOnOutOfMemoryError',
    ...(linked
      ? ['-cp', path.join(root, 'lib', 'marc4j.jar'), 'org.dmftools.cli.Main']
      : ['-jar', path.join(root, 'dist', 'dmf-server.jar')]),
    'lsp',
  ];
}

/** The settings of the bundled server, given the value of the section xml.dmf. */
export function serverSettings(
  section: object,
  trusted: boolean,
): { xml: Record<string, unknown> } {
  const dmf = Object.entries(section).filter(([key]) => !CLIENT_KEYS.includes(key));
  return {
    xml: {
      dmf: { ...Object.fromEntries(dmf), trusted },
      // LemMinX heeds the ban on downloads only while its cache is on.
      useCache: true,
      downloadExternalResources: { enabled: false },
      validation: { noGrammar: 'ignore', resolveExternalEntities: false },
    },
  };
}

/** The heap limit in a line of JVM options, in MB, when it is too small for a large book. */
export function tooSmallHeap(vmargs: string): number | undefined {
  const [, amount, unit = ''] = [...vmargs.matchAll(MAX_HEAP_OPTION)].at(-1) ?? [];
  const megabytes = Number(amount) * (MEGABYTES_PER_UNIT[unit.toLowerCase()] ?? 1);
  return megabytes < DEFAULT_HEAP_MB / 2 ? Math.round(megabytes) : undefined;
}

export function withDefaultHeap(vmargs: string): string {
  return vmargs.replace(MAX_HEAP_OPTION, `-Xmx${DEFAULT_HEAP_MB}M`);
}

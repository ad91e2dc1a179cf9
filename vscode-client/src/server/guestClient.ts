import {
  LanguageClient,
  type DynamicFeature,
  type LanguageClientOptions,
  type ServerOptions,
  type StaticFeature,
} from 'vscode-languageclient/node';

/** Command names can be registered only once, and the rest is the same for any XML. */
const LEFT_TO_RED_HAT = [
  'workspace/executeCommand',
  'textDocument/formatting',
  'textDocument/rangeFormatting',
  'textDocument/foldingRange',
  'textDocument/selectionRange',
  'textDocument/linkedEditingRange',
  'textDocument/documentColor',
];

/** The client of the bundled server while Red Hat's extension is there too. */
export class GuestClient extends LanguageClient {
  constructor(id: string, name: string, server: ServerOptions, options: LanguageClientOptions) {
    super(id, name, server, {
      ...options,
      middleware: {
        handleDiagnostics(uri, diagnostics, next) {
          next(
            uri,
            diagnostics.filter(({ source }) => source === 'dmf'),
          );
        },
      },
    });
  }

  override registerFeature(feature: StaticFeature | DynamicFeature<unknown>): void {
    const method = 'registrationType' in feature ? feature.registrationType.method : '';
    if (!LEFT_TO_RED_HAT.includes(method)) super.registerFeature(feature);
  }
}

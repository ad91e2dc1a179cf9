/** What the server's commands answer; docs/language-server.md is the reference. */

export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export type Severity = 'error' | 'warning' | 'info' | 'hint';

export interface Status {
  readonly judged: boolean;
  readonly summary?: string;
  readonly family?: string;
  readonly version?: string;
  readonly reason?: string;
  readonly versions: readonly string[];
  /** Present when a settings file is in force, or rules are switched off or lowered. */
  readonly settings?: { readonly brief: string; readonly note: string };
}

export interface Division {
  readonly id?: string;
  readonly label?: string;
  readonly type?: string;
  readonly typeName?: string;
  readonly range: Range;
}

export interface Page extends Division {
  readonly index: number;
  readonly order?: string;
  /** Of the gravest finding on the page. */
  readonly severity?: Severity;
}

export interface Part extends Division {
  /** Whether it is a chapter, picture or the like, which dmf.editPart takes. */
  readonly editable?: boolean;
  readonly children: readonly Part[];
}

export interface Outline {
  readonly pages: readonly Page[];
  readonly structure: readonly Part[];
  readonly pageTypes: readonly { readonly value: string; readonly name: string }[];
}

export interface Scan {
  readonly index: number;
  /** Stays with the page when it is moved. */
  readonly key: string;
  readonly label: string;
  readonly type: string;
  readonly typeName: string;
  readonly range: Range;
  /** The URIs of its images that are on disk, the best to show first. */
  readonly images: readonly string[];
  /** The gravest first. */
  readonly findings: readonly { readonly severity: Severity; readonly message: string }[];
}

export interface Scans {
  readonly version: number;
  readonly pages: readonly Scan[];
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Proposal {
  readonly index: number;
  readonly label?: string;
  readonly source?: 'read' | 'inferred';
  readonly doubtful: boolean;
  readonly reason: string;
  readonly type?: string;
  readonly typeName?: string;
  /** In fractions of the page. */
  readonly numberAt?: Box;
}

export interface PartDetails {
  readonly editable: boolean;
  readonly title: string;
  readonly types: readonly Choice[];
  readonly pages: readonly number[];
}

export interface WorkshopField {
  readonly key: string;
  readonly name: string;
  readonly hint: string;
  readonly value?: string;
  readonly required: boolean;
  readonly choices?: readonly Choice[];
  readonly pattern?: string;
}

export interface Workshop {
  readonly file: string;
  readonly fields: readonly WorkshopField[];
}

/** The answer when a source holds several records, and none was named. */
export interface RecordChoices {
  readonly records: readonly { readonly value: number; readonly name: string }[];
}

export type ImportSource = { readonly file: string } | { readonly text: string };

export interface Imported {
  readonly title: string;
  readonly changed: boolean;
  readonly newText?: string;
  readonly leftOut: readonly string[];
  readonly notes: readonly string[];
}

/** The answer when a new package needs what no source tells. Each key names an argument. */
export interface Questions {
  readonly questions: readonly {
    readonly key: string;
    readonly name: string;
    readonly hint: string;
    readonly value?: string;
  }[];
}

export interface NewBook {
  readonly folder: string;
  readonly mets: string;
  readonly notes: readonly string[];
  readonly summary: string;
}

/** LemMinX's answer to xml/closeTag. */
export interface TagClosing {
  readonly snippet: string;
  readonly range?: Range;
}

export interface SealResult {
  readonly summary: string;
  readonly changes: readonly { readonly path: string }[];
  readonly changedImages: readonly string[];
  readonly damagedTexts: readonly string[];
  readonly diff?: string;
}

export interface SealOptions {
  readonly preview?: boolean;
  readonly acceptChangedImages?: boolean;
  readonly acceptDamagedTexts?: boolean;
  /** The paths that the consent covers. */
  readonly acceptOnly?: readonly string[];
}

interface InDocument {
  readonly uri: string;
}

export interface Choice {
  readonly value: string;
  readonly name: string;
}

export interface BookChoices {
  readonly schemes: readonly Choice[];
  readonly pageTypes: readonly Choice[];
  readonly partKinds: readonly (Choice & { readonly types: readonly Choice[] })[];
}

export interface PageChange {
  readonly oldIndex?: number;
  readonly newIndex?: number;
  readonly oldLabel?: string;
  readonly newLabel?: string;
}

export interface BookChange {
  readonly title: string;
  readonly changed: boolean;
  readonly pages: readonly PageChange[];
  readonly notes: readonly string[];
}

interface Selection {
  pages: readonly number[];
}

interface InPart {
  /** Its position at each level of the outline's structure. */
  part: readonly number[];
}

/** The arguments of the commands that edit a whole book. */
export interface BookEdits {
  'dmf.renumber': Selection & { label: string };
  'dmf.setLabel': { page: number; label: string };
  'dmf.paginate': Selection;
  'dmf.numberUnprinted': object;
  'dmf.setPageType': Selection & { type: string };
  'dmf.setRepresentativePage': { page: number };
  'dmf.insertPages': { before: number; count: number; type: string; label: string | undefined };
  'dmf.removePages': Selection;
  'dmf.movePages': Selection & { before: number; labelsStay?: boolean };
  'dmf.addPart': Selection & { kind: string; title: string; type: string | undefined };
  'dmf.editPart': InPart & ({ title: string } | { type: string } | { from: number; to: number });
  'dmf.removePart': InPart;
}

type BookCommands = {
  [C in keyof BookEdits]: {
    argument: InDocument &
      BookEdits[C] & {
        readonly version: number;
        readonly preview: boolean;
        readonly quiet?: boolean;
      };
    result: BookChange;
  };
};

/** Each command takes one JSON object. */
export interface ServerCommands extends BookCommands {
  'dmf.bookChoices': { argument: InDocument; result: BookChoices };
  'dmf.status': { argument: InDocument; result: Status };
  'dmf.outline': { argument: InDocument; result: Outline };
  'dmf.ping': { argument: InDocument; result: { readonly instance: string } };
  'dmf.ruleReference': { argument: InDocument; result: { readonly uri: string } };
  'dmf.scans': { argument: InDocument; result: Scans };
  'dmf.scanAt': {
    argument: InDocument & { readonly position: Position };
    result: { readonly images: readonly string[] };
  };
  'dmf.proposeLabels': {
    argument: InDocument;
    result: { readonly summary: string; readonly pages: readonly Proposal[] };
  };
  'dmf.partAt': { argument: InDocument & InPart; result: PartDetails };
  'dmf.workshop': {
    argument: InDocument & { readonly values?: Readonly<Record<string, string>> };
    result: Workshop;
  };
  'dmf.import': {
    argument: InDocument &
      ImportSource & {
        readonly version: number;
        readonly preview: boolean;
        readonly record?: number;
        readonly position?: Position;
      };
    result: Imported | RecordChoices;
  };
  'dmf.newBook': {
    argument: InDocument &
      Record<'masters' | 'userCopies', string> &
      Partial<Record<'alto' | 'txt' | 'scans' | 'marc' | 'after' | 'urnnbn', string>> & {
        readonly record?: number;
      };
    result: NewBook | RecordChoices | Questions;
  };
  'dmf.setUrnNbn': {
    argument: InDocument & { readonly urnnbn: string };
    result: { readonly folder: string; readonly mets: string; readonly summary: string };
  };
  'dmf.prepare': {
    argument: InDocument;
    result: { readonly folder: string; readonly report: string; readonly summary: string };
  };
  'dmf.checkDelivery': {
    argument: InDocument & { readonly report: string };
    result: { readonly failures: readonly string[]; readonly summary: string };
  };
  'dmf.findBook': { argument: InDocument; result: { readonly mets?: string } };
  'dmf.books': {
    argument: InDocument;
    result: {
      readonly books: readonly { readonly mets: string; readonly title: string }[];
      readonly complete: boolean;
    };
  };
  'dmf.pagesAt': {
    argument: InDocument & (Range | { readonly file: string });
    result: { readonly pages: readonly number[] };
  };
  'dmf.findPackage': { argument: InDocument; result: { readonly folder: string } };
  'dmf.checkPackage': {
    argument: InDocument & { readonly overview: boolean };
    result: {
      readonly folder: string;
      readonly errors: number;
      readonly warnings: number;
      readonly notices: number;
    };
  };
  'dmf.fixAll': {
    argument: InDocument;
    result: { readonly fixed: number; readonly remaining: number };
  };
  'dmf.fixPackage': {
    argument: InDocument & { readonly preview: boolean };
    result: { readonly fixed: number; readonly notes: readonly string[]; readonly summary: string };
  };
  'dmf.upgrade': {
    argument: InDocument & { readonly to: string };
    result: { readonly changes: number; readonly remaining: number };
  };
  'dmf.seal': {
    argument: InDocument & SealOptions;
    result: SealResult;
  };
  'dmf.generateDublinCore': {
    argument: InDocument & { readonly position?: Position };
    result: { readonly records: number; readonly changed: number };
  };
}

import type { Installation } from './installation';
import type { Workbench } from './workbench';

/** Steps that run in order in one fresh VS Code. A step passes unless it throws. */
export interface Scenario {
  readonly name: string;
  /** The folder of the samples that is opened, if not all of them. */
  readonly folder?: string;
  readonly untrusted?: boolean;
  /** Why it cannot run here. */
  readonly skipped?: string | undefined;
  readonly prepare?: (installation: Installation) => void;
  readonly steps: Readonly<Record<string, (editor: Workbench) => Promise<void>>>;
}

/** Has the labels 11, 12, 31, 14. */
export const MISNUMBERED = 'faulty/warnings-only/mets_tst001-000006.xml';
export const FAULTY = 'faulty/errors/mets_tst001-000007.xml';
export const SET_VOLUME = 'clean/set-aacr/mets_tst001-000002.xml';

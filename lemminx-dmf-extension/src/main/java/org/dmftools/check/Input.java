package org.dmftools.check;

/**
 * What a check reads. Its notes stay the same under an edit that touches none of its inputs.
 *
 * <p>Every check may also read the settings, the standard, and the outline of the file: its kind,
 * the root's children and their IDs, and the kind of each record. An edit of those reruns all.
 */
public enum Input {
  /** The record that a {@link RecordCheck} is given, with its sections and its Dublin Core. */
  OWN_RECORD,
  /** Any {@code dmdSec}, or any record of a MODS file. */
  RECORDS,
  /** The attributes of a METS root, and its {@code metsHdr}. */
  HEADER,
  /** The {@code amdSec}. */
  ADMINISTRATIVE,
  /** The {@code fileSec}. */
  FILES,
  /** Both {@code structMap}s, and so the sequence of the pages. */
  MAPS,
  /** The {@code structLink}. */
  LINKS,
  /** The IDs and the references to them, wherever they stand. */
  IDS,
  /** Anything in the file. */
  WHOLE_FILE,
  /** The file's name, and other files of its package. */
  PACKAGE
}

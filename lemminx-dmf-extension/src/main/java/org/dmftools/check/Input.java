package org.dmftools.check;

import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a check reads. Its notes stay the same under an edit that touches none of its inputs, and it
 * is then not run again. What only a fix's edits read is no input.
 *
 * <p>Every check may also read the settings, the standard, and the outline of the file: its kind,
 * the root's start tag, its children and their IDs, and of each record its kind, its wrapping and
 * its own start tag. An edit of those reruns all.
 */
public enum Input {
  /** The record that a {@link RecordCheck} is given, with its Dublin Core. */
  OWN_RECORD,
  /** Anything inside any record. The next ones are parts of it, in MODS and in Dublin Core. */
  RECORDS,
  /** Anything inside a record that is not a page's. */
  NON_PAGE_RECORDS,
  TITLES("titleInfo", "title"),
  IDENTIFIERS("identifier"),
  GENRES("genre"),
  /** The {@code part} elements, which hold a page's number and a chapter's range. */
  PARTS("part"),
  NOTES("note"),
  PHYSICAL_DESCRIPTIONS("physicalDescription"),
  /** The {@code metsHdr}. */
  HEADER,
  /** The {@code amdSec}. */
  ADMINISTRATIVE,
  /** The {@code fileSec}. */
  FILES,
  /** Both {@code structMap}s, and so the sequence of the pages and which record each has. */
  MAPS,
  /** The {@code structLink}. */
  LINKS,
  /** The IDs and the references to them, wherever they stand. */
  IDS,
  /** The numbers of the lines. */
  LINES,
  /** Where the text is not well-formed. */
  SYNTAX,
  /** Anything in the file, so that the check always runs. */
  WHOLE_FILE,
  /** The file's name, and other files of its package. */
  PACKAGE;

  private final ImmutableSet<String> fields;

  Input(String... fields) {
    this.fields = ImmutableSet.copyOf(fields);
  }

  /** The input that a record's child of this name belongs to, if it has one of its own. */
  static Optional<Input> ofField(String name) {
    return Arrays.stream(values()).filter(input -> input.fields.contains(name)).findFirst();
  }
}

package org.dmftools.catalog.example;

import org.dmftools.catalog.ExampleText;
import org.dmftools.catalog.Message;

/** What mends the fault of an example. */
public enum Remedy {
  BY_HAND,
  /** A quick-fix that a person must choose. */
  EDITOR,
  /** A quick-fix that {@code dmf fix} applies too. */
  AUTOMATIC,
  SEAL;

  public Message description() {
    return switch (this) {
      case BY_HAND -> ExampleText.remedyByHand();
      case EDITOR -> ExampleText.remedyEditor();
      case AUTOMATIC -> ExampleText.remedyAutomatic();
      case SEAL -> ExampleText.remedySeal();
    };
  }
}

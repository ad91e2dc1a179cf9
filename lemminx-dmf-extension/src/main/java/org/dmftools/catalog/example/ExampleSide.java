package org.dmftools.catalog.example;

import org.dmftools.catalog.ExampleText;
import org.dmftools.catalog.Message;

/** The two halves of an example. */
public enum ExampleSide {
  FAULTY,
  RIGHT;

  public Message heading() {
    return this == FAULTY ? ExampleText.faulty() : ExampleText.right();
  }
}

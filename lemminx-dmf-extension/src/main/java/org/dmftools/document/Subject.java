package org.dmftools.document;

import org.dmftools.catalog.Message;
import org.dmftools.catalog.PremisText;

/** The file of a page that a PREMIS object or a MIX record describes (DMF 7.4). */
public enum Subject {
  SCAN(1),
  MASTER(2),
  ALTO(3),
  /** A further form of the page, such as a later master copy. */
  OTHER(4);

  private final int number;

  Subject(int number) {
    this.number = number;
  }

  /** The number in its section's ID; for {@link #OTHER}, the lowest one. */
  public int number() {
    return number;
  }

  /** Its name, in Czech in the genitive. */
  public Message label() {
    return switch (this) {
      case SCAN -> PremisText.ofScan();
      case MASTER -> PremisText.ofMaster();
      case ALTO -> PremisText.ofAlto();
      case OTHER -> PremisText.ofOther();
    };
  }

  public static Subject of(FileRole role) {
    return switch (role) {
      case MC -> MASTER;
      case ALTO -> ALTO;
      default -> OTHER;
    };
  }
}

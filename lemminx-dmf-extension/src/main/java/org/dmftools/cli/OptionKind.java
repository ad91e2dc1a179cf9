package org.dmftools.cli;

import org.dmftools.catalog.Message;
import org.dmftools.catalog.UsageText;

/** What an option or operand takes, which decides how it is checked, shown and completed. */
enum OptionKind {
  FLAG,
  CHOICE,
  FILE,
  FOLDER,
  PATH,
  PACKAGE,
  INTEGER,
  /** A number as it is printed, such as 3-4. */
  NUMBERING,
  VERSION,
  RULE,
  COMMAND,
  YEAR,
  DATE,
  TYPE,
  URN,
  SIGLA;

  boolean isPath() {
    return this == FILE || this == FOLDER || this == PATH || this == PACKAGE;
  }

  /** The word that stands for the value in help. */
  Message label() {
    return switch (this) {
      case FLAG, CHOICE -> UsageText.labelValue();
      case FILE -> UsageText.labelFile();
      case FOLDER -> UsageText.labelFolder();
      case PATH -> UsageText.labelPath();
      case PACKAGE -> UsageText.labelPackage();
      case INTEGER, NUMBERING -> UsageText.labelNumber();
      case VERSION -> UsageText.labelVersion();
      case RULE -> UsageText.labelRule();
      case COMMAND -> UsageText.labelCommand();
      case YEAR -> UsageText.labelYear();
      case DATE -> UsageText.labelDate();
      case TYPE -> UsageText.labelType();
      case URN -> UsageText.labelUrn();
      case SIGLA -> UsageText.labelSigla();
    };
  }
}

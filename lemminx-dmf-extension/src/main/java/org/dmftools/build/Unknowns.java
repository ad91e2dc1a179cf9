package org.dmftools.build;

import java.util.List;

/** What a {@link Template} writes for the values that it has not been given. */
public interface Unknowns {
  /** Leaves them empty, so that the checks report them until a person fills them in. */
  Unknowns LEFT_EMPTY =
      new Unknowns() {
        @Override
        public String blank(String hint) {
          return "";
        }

        @Override
        public String choice(List<String> values) {
          return "";
        }
      };

  /** Stands for a value that a person must supply. */
  String blank(String hint);

  /** Stands for one of some values. */
  String choice(List<String> values);
}

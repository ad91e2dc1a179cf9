package org.dmftools.seal;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.Message;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.xml.XmlValue;

/** The edits of one file and their descriptions, as they are worked out. */
record Changes(List<Edit> edits, List<Message> notes) {
  Changes() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  void set(XmlValue node, String value) {
    edits.add(Edits.setValue(node, value));
  }

  void note(Message note) {
    notes.add(note);
  }
}

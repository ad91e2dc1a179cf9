package org.dmftools.document;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/** Says which table each part of a document answers to, and so which row each node does. */
public final class Bindings {
  private final Map<XmlElement, Binding> byElement = new LinkedHashMap<>();
  private final @Nullable TechnicalMetadata technical;

  private final DmfDocument document;
  private final Standard standard;

  /** A record is bound when it is first asked for, since an edit concerns one of thousands. */
  private final Map<XmlElement, Binding> ofRecords = new ConcurrentHashMap<>();

  public Bindings(DmfDocument document, Standard standard) {
    this.document = document;
    this.standard = standard;
    Mets anyMets = document.mets();
    technical =
        anyMets != null && document.kind() == DocumentKind.PAGE_METS
            ? new TechnicalMetadata(anyMets)
            : null;
    bindTechnical(document, standard);
    Mets mets = document.mainMets();
    if (mets != null) {
      add(new Binding(mets.root(), standard.table("mets/main"), null));
    }
  }

  private void bindTechnical(DmfDocument document, Standard standard) {
    XmlElement root = document.tree().root();
    if (root != null && document.kind() == DocumentKind.INFO) {
      add(new Binding(root, standard.table("info/info"), null));
    } else if (root != null && document.kind() == DocumentKind.ALTO) {
      add(new Binding(root, standard.table("alto/page", Alto.variants(root)), null));
    } else if (root != null && technical != null) {
      add(new Binding(root, standard.table("mets/page"), null));
      technical
          .all()
          .forEach(record -> add(new Binding(record.element(), record.table(standard), null)));
    }
    Mets mets = document.mets();
    if (mets != null) {
      for (XmlElement copyright : TechnicalMetadata.copyrights(mets)) {
        add(new Binding(copyright, standard.table("rights/copyright"), null));
      }
    }
  }

  /** What the records of a page's METS describe; null for any other document. */
  public @Nullable TechnicalMetadata technical() {
    return technical;
  }

  private void add(Binding binding) {
    byElement.put(binding.element(), binding);
  }

  private @Nullable Binding at(XmlElement element) {
    boolean mods = element.is(Namespaces.MODS, "mods");
    if (!mods && !element.is(Namespaces.OAI_DC, "dc")) {
      return byElement.get(element);
    }
    return ofRecords.computeIfAbsent(element, mods ? this::bindMods : this::bindDublinCore);
  }

  private @Nullable Binding bindMods(XmlElement mods) {
    ModsRecord record = document.recordAround(mods);
    return record != null && mods.equals(record.mods())
        ? new Binding(mods, record.table(standard), record)
        : null;
  }

  private @Nullable Binding bindDublinCore(XmlElement dc) {
    ModsRecord record = document.recordAround(dc);
    return record != null && dc.equals(record.dc())
        ? new Binding(dc, standard.table("dc/record"), null)
        : null;
  }

  /** All but those of the MODS and Dublin Core records. */
  public Collection<Binding> outsideRecords() {
    return Collections.unmodifiableCollection(byElement.values());
  }

  /** The binding of a record's own element. */
  public Binding of(XmlElement record) {
    return Objects.requireNonNull(at(record));
  }

  /** The innermost binding that an element lies in. */
  public @Nullable Binding around(XmlElement element) {
    for (XmlElement current = element; current != null; current = current.parent()) {
      Binding binding = at(current);
      if (binding != null) {
        return binding;
      }
    }
    return null;
  }

  /** The row for an element or attribute; null when the standard does not list it. */
  public @Nullable Row rowOf(XmlValue node) {
    if (node instanceof XmlAttribute attribute) {
      Row owner = rowOf(attribute.owner());
      return owner == null ? null : owner.attribute(attribute.name());
    }
    XmlElement element = (XmlElement) node;
    Binding binding = at(element);
    if (binding != null) {
      return binding.table().root();
    }
    XmlElement parent = element.parent();
    Row parentRow = parent == null ? null : rowOf(parent);
    return parentRow == null ? null : RowMatching.rowOf(element, parentRow);
  }
}

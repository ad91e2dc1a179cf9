package org.dmftools.rule.validator;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dmftools.catalog.ChecksumMismatchText;
import org.dmftools.catalog.InfoTitleidText;
import org.dmftools.catalog.ValidatorInfoText;
import org.dmftools.catalog.VersionUnknownText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;

/**
 * The validator starts from info.xml: it takes its version, its names and its identifiers from
 * there.
 */
public final class ValidatorInfo implements ValidatorCheck {
  @Override
  public Scope scope() {
    return PackageScopes.INFO;
  }

  @Override
  public void run(CheckContext context) {
    XmlElement info = context.document().tree().root();
    if (info == null) {
      return;
    }
    ProfileWalk.over(context, info, context.standard().validator().profile("mets", "info"));
    checkVersion(context, info);
    Stream.of("packageid", "mainmets", "checksum")
        .flatMap(name -> Stream.ofNullable(info.first(name)))
        .forEach(element -> checkFilled(context, element));
    info.all("itemlist", "item").forEach(item -> checkFilled(context, item));
    Stream.ofNullable(info.first("packageid")).forEach(id -> checkUnpadded(context, id));
    Stream.ofNullable(info.first("mainmets")).forEach(name -> checkMainMets(context, name));
    Stream.ofNullable(info.first("checksum")).forEach(checksum -> checkChecksum(context, checksum));
    checkRepeats(context, info.children("titleid"));
    if (context.standard().validator().ofPackage().comparesIdentifiers()) {
      context
          .analysis()
          .mainMets()
          .filter(mets -> !mets.identifiers().isEmpty())
          .ifPresent(
              mets -> {
                info.children("titleid")
                    .forEach(titleId -> checkTitleId(context, titleId, mets.topIdentifiers()));
                Stream.ofNullable(info.first("packageid"))
                    .forEach(id -> checkPackageId(context, id, mets));
              });
    }
  }

  private static void checkVersion(CheckContext context, XmlElement info) {
    XmlElement stated =
        Optional.ofNullable(info.first("metadataversion")).orElse(info.first("metadataVersion"));
    String version = context.standard().version();
    if (stated != null && !stated.value().isEmpty()) {
      if (!context.standard().family().versions().contains(stated.value())) {
        context
            .report(stated.mark(), ValidatorInfoText.version(stated.value()))
            .unless(Prior.at(stated.mark()).of(VersionUnknownText.rule()))
            .confirming(SameFault.on(stated))
            .fix(Fixes.changeValue(context, stated, version, false));
      }
    } else if (context.standard().validator().ofPackage().needsVersion()) {
      Draft draft =
          context.report(
              (stated == null ? info : stated).nameSpan(), ValidatorInfoText.noVersion());
      if (stated == null) {
        draft
            .confirming(SameFault.lacking(info, "metadataversion"))
            .confirming(SameFault.misspelling(info.contentSpan(), "metadataversion"));
      } else {
        draft
            .confirming(SameFault.on(stated))
            .fix(Fixes.changeValue(context, stated, version, false));
      }
    }
  }

  private static void checkFilled(CheckContext context, XmlElement element) {
    if (element.value().isEmpty()) {
      context
          .report(element.nameSpan(), ValidatorInfoText.empty(element.name()))
          .confirming(SameFault.on(element));
    }
  }

  private static void checkUnpadded(CheckContext context, XmlElement element) {
    String whole = XmlText.decoded(element.contentSpan().of(element.source()));
    if (!element.value().isEmpty() && !whole.equals(whole.trim())) {
      ValidatorValue.unreadable(context, element);
    }
  }

  private static void checkMainMets(CheckContext context, XmlElement element) {
    String name = PathInPackage.parse(element.value());
    if (name == null || name.equals(element.value())) {
      checkUnpadded(context, element);
    } else {
      context
          .report(element.mark(), ValidatorInfoText.mainMets(name))
          .confirming(SameFault.on(element))
          .fix(Fixes.changeValue(context, element, name, true));
    }
  }

  private static void checkChecksum(CheckContext context, XmlElement element) {
    String path = PathInPackage.parse(element.value());
    if (path != null) {
      ValidatorPath.check(context, element, path);
    }
    // It also reads the capitals of early versions.
    String stated =
        element.get("checksum").isEmpty() ? element.get("CHECKSUM") : element.get("checksum");
    PackageView pack = context.analysis().pack();
    PackageFile file = pack == null ? null : pack.listing().find(pack.root().md5());
    String actual = pack == null || file == null ? null : pack.md5(file);
    // Without the attribute, it fails before it can note the fault.
    if (!stated.isEmpty() && actual != null && !stated.equalsIgnoreCase(actual)) {
      context
          .report(element.nameSpan(), ValidatorInfoText.checksum(actual))
          .confirming(Prior.in(element.startTagSpan()).of(ChecksumMismatchText.rule()))
          .confirming(Prior.in(element.startTagSpan()));
    }
  }

  private static void checkRepeats(CheckContext context, List<XmlElement> titleIds) {
    Set<List<String>> seen = new HashSet<>();
    for (XmlElement titleId : titleIds) {
      if (!seen.add(List.of(titleId.get("type"), titleId.value()))) {
        context
            .report(titleId.mark(), ValidatorInfoText.repeated(titleId.value()))
            .confirming(Prior.in(titleId.valueSpan()))
            .confirming(onForm(titleId))
            .fix(Fixes.remove(titleId, true));
      }
    }
  }

  /** The finding on an identifier that no titleid lists stands here too, and is another fault. */
  private static Prior onForm(XmlElement titleId) {
    return Prior.in(titleId.span())
        .saying(
            complaint ->
                !complaint.rule().equals(InfoTitleidText.rule())
                    || SameFault.names(complaint.message(), titleId.value()));
  }

  private static void checkTitleId(
      CheckContext context, XmlElement titleId, List<MetsSummary.Identifier> top) {
    List<String> ofType =
        top.stream()
            .filter(id -> id.writtenType().equals(titleId.get("type")))
            .map(MetsSummary.Identifier::value)
            .toList();
    if (!ofType.contains(titleId.value())) {
      Draft draft =
          context
              .report(titleId.mark(), ValidatorInfoText.titleId(titleId.value()))
              .confirming(Prior.in(titleId.valueSpan()))
              .confirming(onForm(titleId));
      ofType.forEach(value -> draft.fix(Fixes.changeValue(context, titleId, value, false)));
      draft.fix(Fixes.remove(titleId, false));
    }
  }

  /** Of several identifiers of a type, it takes the last. */
  private static void checkPackageId(CheckContext context, XmlElement packageId, MetsSummary mets) {
    Map<String, String> names = new TreeMap<>();
    for (MetsSummary.Identifier id : mets.identifiers()) {
      if (id.level().ownsUrnNbn()
          && !id.cancelled()
          && Set.of("urnnbn", "uuid").contains(id.writtenType())) {
        names.put(id.writtenType(), id.value().substring(id.value().lastIndexOf(':') + 1));
      }
    }
    if (!names.isEmpty()
        && !packageId.value().isEmpty()
        && !names.containsValue(packageId.value())) {
      context
          .report(
              packageId.mark(),
              ValidatorInfoText.packageId(packageId.value(), List.copyOf(names.values())))
          .confirming(SameFault.on(packageId));
    }
  }
}

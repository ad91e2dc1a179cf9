package org.dmftools.workshop;

import com.google.common.base.CaseFormat;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmftools.catalog.DataFiles;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.Translated;
import org.dmftools.catalog.WorkshopText;
import org.jspecify.annotations.Nullable;

/**
 * One of the details that no file need tell. {@code common/workshop.json} says how to ask for it.
 */
public enum WorkshopField {
  CREATOR,
  ARCHIVIST,
  SCANNER_MANUFACTURER,
  SCANNER_MODEL,
  SCANNER_SERIAL_NUMBER,
  OPTICAL_RESOLUTION,
  SCANNER_SENSOR,
  SCANNING_SOFTWARE,
  CAPTURE_DEVICE,
  IMAGE_PRODUCER,
  ENCODER,
  ENCODER_COMMAND,
  OCR_SOFTWARE;

  private static final int LONGEST = 1000;
  private static final Supplier<DataNode> DATA =
      Suppliers.memoize(
          () -> DataFiles.BUNDLED.read("common/workshop").only(keys().toArray(String[]::new)));

  static List<String> keys() {
    return Stream.of(values()).map(WorkshopField::key).toList();
  }

  /** Its key under {@code workshop} in the settings. */
  public String key() {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
  }

  public Translated label() {
    return Translated.read(data().get("name"));
  }

  public Translated hint() {
    return Translated.read(data().get("hint"));
  }

  /** Whether every workshop is asked for it. */
  public boolean isRequired() {
    return data().flag("required", false);
  }

  /** What a value must match, in the syntax that Java and JavaScript share. */
  public @Nullable String pattern() {
    return data().optionalText("pattern");
  }

  /** The only values that it takes, with their names; none where it takes any. */
  public Map<String, Translated> choices() {
    return data().members("choices").stream()
        .collect(ImmutableMap.toImmutableMap(DataNode::key, Translated::read));
  }

  /** What is wrong with a value that is not empty. */
  public Optional<Message> fault(String value) {
    String pattern = pattern();
    if (value.length() > LONGEST || !value.equals(PlainText.of(value, LONGEST))) {
      return Optional.of(WorkshopText.faultText(label(), key(), LONGEST));
    }
    if (!choices().isEmpty() && !choices().containsKey(value)) {
      return Optional.of(WorkshopText.faultChoice(label(), key(), value, choices().keySet()));
    }
    return pattern == null || value.matches(pattern)
        ? Optional.empty()
        : Optional.of(WorkshopText.faultForm(label(), key(), value, hint()));
  }

  private DataNode data() {
    return DATA.get().get(key()).only("name", "hint", "required", "pattern", "choices");
  }
}

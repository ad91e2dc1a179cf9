package org.dmftools.pagination.ocr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dmftools.pagination.Numerals;
import org.dmftools.pagination.ocr.NumberPlaces.Standing;
import org.dmftools.pagination.ocr.NumberToken.Value;
import org.jspecify.annotations.Nullable;

/** How well each side of a book bears out a number. Only the proportions of the weights matter. */
final class NumberEvidence {
  /** How much of a token's weight goes to a number. */
  enum Fit {
    /** One character is wrong, lost or added. */
    NEAR(0.25),
    LOOKALIKE(0.7),
    EXACT(1);

    private final double share;

    Fit(double share) {
      this.share = share;
    }
  }

  /** A token, and how well its place suits a number. */
  record Sighting(NumberToken token, Standing standing) {
    double weight() {
      double ofPlace =
          switch (standing) {
            case USUAL -> 5;
            case KNOWN -> 3;
            case STRANGE -> 1.5;
          };
      return token.detached() ? ofPlace : ofPlace * (token.area().y() < 0.5 ? 0.7 : 0.4);
    }

    /** Whether it is most likely the page's number, be it read well or not. */
    boolean isInPlace() {
      return standing != Standing.STRANGE && (token.detached() || token.area().y() < 0.5);
    }
  }

  /** A token taken for a number. */
  record Backing(Sighting sighting, Fit fit, double weight) {
    boolean isRead() {
      return fit != Fit.NEAR;
    }

    boolean isClear() {
      return fit == Fit.EXACT && sighting.isInPlace();
    }
  }

  final List<BookSide> sides;

  /** Whether leaves are taken to be numbered, on their fronts. */
  final boolean leaves;

  private final List<List<Sighting>> sightings = new ArrayList<>();

  NumberEvidence(List<BookSide> sides, boolean leaves) {
    this.sides = sides;
    this.leaves = leaves;
    NumberPlaces places = new NumberPlaces(sides, leaves ? 2 : 1);
    for (BookSide side : sides) {
      int index = sightings.size();
      sightings.add(
          side.tokens().stream()
              .map(token -> new Sighting(token, places.standing(index, side.placeOf(token))))
              .toList());
    }
  }

  /** Every place in a series that a side's tokens read as. */
  List<Folio> readings(int side) {
    return sightings.get(side).stream()
        .flatMap(sighting -> sighting.token().readings().stream())
        .map(value -> new Folio(value.numerals(), leaves ? 2 * value.number() - 1 : value.number()))
        .distinct()
        .toList();
  }

  int numberOf(Folio folio) {
    return leaves ? (folio.ordinal() + 1) / 2 : folio.ordinal();
  }

  /** The token that best bears out the side's having this place, if any does. */
  @Nullable Backing backing(int side, Folio folio) {
    if (leaves && folio.endsLeaf()) {
      return null;
    }
    int number = numberOf(folio);
    // A year in the running head may count on for some pages.
    boolean year = number > 1400 && number < 2100 && number > side + 500;
    double trust = (year ? 0.3 : 1) * (sides.get(side).repeatsEarlierScan() ? 0.2 : 1);
    Backing best = null;
    for (Sighting sighting : sightings.get(side)) {
      Fit fit = fitOf(sighting, folio.numerals(), number);
      double weight = fit == null ? 0 : trust * fit.share * sighting.weight();
      if (fit != null && (best == null || weight > best.weight())) {
        best = new Backing(sighting, fit, weight);
      }
    }
    return best;
  }

  double weight(int side, Folio folio) {
    Backing backing = backing(side, folio);
    return backing == null ? 0 : backing.weight();
  }

  /** What stands by itself where the side's number should be. */
  Optional<NumberToken> inPlace(int side) {
    return sightings.get(side).stream()
        .filter(sighting -> sighting.isInPlace() && sighting.token().detached())
        .max(Comparator.comparingDouble(Sighting::weight))
        .map(Sighting::token);
  }

  private static @Nullable Fit fitOf(Sighting sighting, Numerals numerals, int number) {
    for (Value value : sighting.token().readings()) {
      if (value.numerals() == numerals && value.number() == number) {
        return value.exact() ? Fit.EXACT : Fit.LOOKALIKE;
      }
    }
    return sighting.isInPlace() && Lookalikes.resembles(sighting.token().text(), numerals, number)
        ? Fit.NEAR
        : null;
  }
}

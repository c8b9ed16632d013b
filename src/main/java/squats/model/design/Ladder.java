package squats.model.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import squats.util.Names;

/**
 * The levels of a converter whose steps are uneven.
 *
 * @param references the comparators' thresholds, rising
 * @param values what each code decodes to, rising; one more than there are references
 */
public record Ladder(List<Double> references, List<Double> values) {
  public Ladder {
    references = List.copyOf(references);
    values = List.copyOf(values);
  }

  /** The ladder that the settings give, if they give one. */
  static Optional<Ladder> of(Settings settings) {
    if (!settings.has(Key.REFERENCES) && !settings.has(Key.VALUES)) {
      return Optional.empty();
    }
    List<Double> references = rising(settings, Key.REFERENCES, "the comparators' thresholds");
    List<Double> values = rising(settings, Key.VALUES, "the values that the codes decode to");
    if (settings.has(Key.RANGE)) {
      throw settings.refuse(
          Key.RANGE, "does not go with adc.references, which take its place; remove it");
    }
    if (references.size() >= 1 << Adc.MAX_BITS) {
      throw settings.refuse(
          Key.REFERENCES,
          Names.format(
              "has %,d numbers, and the limit is %,d", references.size(), (1 << Adc.MAX_BITS) - 1));
    }
    if (values.size() != references.size() + 1) {
      throw settings.refuse(
          Key.VALUES,
          Names.format(
              "has %,d number(s), and %,d reference(s) make %,d codes; give a value for each",
              values.size(), references.size(), references.size() + 1));
    }
    Ladder ladder = new Ladder(references, values);
    if (!Double.isFinite(ladder.high() - ladder.low())) {
      throw settings.refuse(Key.VALUES, "are too far apart to calculate with");
    }
    return Optional.of(ladder);
  }

  /** The code of a sample: the number of references at or below it. */
  public int code(double sample) {
    int at = Collections.binarySearch(references, sample + 0.0);
    return at >= 0 ? at + 1 : -at - 1;
  }

  /** Where the first code's samples would end if its value were in their middle. */
  double low() {
    return Math.min(references.get(0), values.get(0) - Math.abs(references.get(0) - values.get(0)));
  }

  /** The same for the last code. */
  double high() {
    double reference = references.get(references.size() - 1);
    double value = values.get(references.size());
    return Math.max(reference, value + Math.abs(value - reference));
  }

  /**
   * The first code whose value is not between its references, as a slip in either list makes it.
   */
  public OptionalInt misplaced() {
    return IntStream.range(0, values.size())
        .filter(
            code ->
                (code > 0 && values.get(code) < references.get(code - 1))
                    || (code < references.size() && values.get(code) > references.get(code)))
        .findFirst();
  }

  private static List<Double> rising(Settings settings, Key key, String meaning) {
    String wanted = "a list of " + meaning + ", rising";
    if (!(settings.required(key, wanted) instanceof List<?> items) || items.isEmpty()) {
      throw settings.wrong(key, wanted);
    }
    List<Double> numbers = new ArrayList<>();
    for (Object item : items) {
      int at = numbers.size();
      if (!(item instanceof Number number) || !Double.isFinite(number.doubleValue())) {
        throw settings.refuse(
            key,
            Names.format(
                "item %,d is %s, which is no finite number", at + 1, Names.quote(item.toString())));
      }
      numbers.add(number.doubleValue() + 0.0);
      if (at > 0 && numbers.get(at) <= numbers.get(at - 1)) {
        throw settings.refuse(
            key,
            Names.format(
                "must rise, but item %,d is %s, after %s",
                at + 1, Names.number(numbers.get(at)), Names.number(numbers.get(at - 1))));
      }
    }
    return numbers;
  }
}

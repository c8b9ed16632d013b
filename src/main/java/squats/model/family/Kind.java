package squats.model.family;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import squats.model.codebook.Shape;
import squats.model.decode.Decoder;
import squats.model.decode.Decoders;
import squats.model.design.Adc;
import squats.model.design.Addition;
import squats.model.design.CodebookSpec;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.encode.Model;
import squats.model.encode.RegisterCode;

/** One value of {@code codebook.kind}: its rules, registers, decoders, error rate and hardware. */
public interface Kind {
  /** When the planner considers a kind. */
  enum Planned {
    /** Whenever the user names no kind. */
    ALWAYS,
    /** Also when the user gives a budget of area. */
    WITHIN_A_BUDGET,
    /** When the user names it, or lets all kinds compete. Every plan shows it, as those above. */
    SHOWN,
    /** The same, but another kind stands for its family in other plans. */
    ON_REQUEST,
    NEVER
  }

  /** Reads the words that a design lists in a file. */
  interface Listing {
    /** The words in the order of {@link Shape#number}, each in whole longs. */
    long[] read(Shape shape);
  }

  /** Fits a kind's own keys to a recording. */
  interface Tuner {
    /** Takes the events in order of time. */
    void add(long at, int code);

    Settings tuned(Settings settings);
  }

  /** Its name in the design file, in lower case. It is part of every dump's fingerprint. */
  String name();

  default Addition addition() {
    return Addition.OR;
  }

  /** Whether a word's top bits count events, as {@link RegisterSum} says. */
  default boolean counted() {
    return false;
  }

  /** Whether it takes its words from {@code codebook.file}. */
  default boolean readsFile() {
    return false;
  }

  /** The length of a word if the other sizes decide it; else the design must give it. */
  default OptionalLong derivedBits(Design sizes) {
    return OptionalLong.empty();
  }

  /** The shortest words that can all be distinct. */
  default int leastBits(Design sizes) {
    return 1;
  }

  /** The longest words that {@link #check} allows. */
  default int mostBits(Design sizes) {
    return CodebookSpec.MAX_REGISTER_BITS;
  }

  /** The unit by which it pays to lengthen the words. */
  default int bitStep(Design design) {
    return 1;
  }

  /**
   * Refuses, by {@link Settings#refuse}, a design that the general rules allow and it cannot build.
   */
  default void check(Design design) {}

  /** What is legal but probably not what the user wants. */
  default List<String> warnings(Design design) {
    return List.of();
  }

  default Planned planned() {
    return Planned.NEVER;
  }

  /** The length of frame, near this power of two, that makes the most of its register. */
  default int favouredSamples(int powerOfTwo, int sensors) {
    return powerOfTwo;
  }

  /** Its own keys of the design file. */
  default List<Key> keys() {
    return List.of();
  }

  /** k, if {@code frame.events} is left out because the other sizes decide it. */
  default OptionalInt derivedEvents(Settings settings) {
    return OptionalInt.empty();
  }

  /** Whether an event can carry the fields of {@code pulse.measure}. */
  default boolean carriesMeasures() {
    return false;
  }

  /** Whether it is the plain list, which every design is compared with. */
  default boolean alternative() {
    return false;
  }

  /** What it is for, in a few words. */
  default String purpose() {
    return "";
  }

  /**
   * Present if its registers depend on the events' values, so that it is planned only for a
   * recording.
   */
  default Optional<Tuner> tuner(Adc adc) {
    return Optional.empty();
  }

  /** How its registers are made. They must never change once released. */
  RegisterCode code(Design design, Listing listing);

  /** The decoders that work on it, the default first. The usual ones need words that add by OR. */
  default List<Decoder> decoders() {
    if (addition() != Addition.OR) {
      throw new IllegalStateException(
          "the kind " + name() + " does not add by OR, so it needs decoders of its own");
    }
    return Decoders.FOR_OR;
  }

  /**
   * The calculated share of registers, or of their parts for each group of levels, that are not
   * unique, or under noise are decoded wrongly, at the worst number of events up to k. It should
   * err on the high side, and may pass 1.
   */
  double errorRate(Design design);

  /**
   * The same for a network's register with more than k events: the share that decode with a good
   * status all the same. Empty if it cannot be calculated.
   */
  default OptionalDouble hiddenOverload(Design design) {
    return OptionalDouble.empty();
  }

  /** What the rest of the core must know of the codebook's module. */
  Circuit circuit(Design design);

  /** What follows from a model that has its {@link #code}. */
  Blueprint blueprint(Model model);
}

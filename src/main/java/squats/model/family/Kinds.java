package squats.model.family;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import squats.error.InputException;
import squats.model.decode.Decoder;
import squats.model.decode.Decoding;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.encode.LaneQueue;
import squats.model.link.PacketSize;
import squats.util.Names;

/** The registry of all families' kinds. */
public final class Kinds {
  private static final List<Family> FAMILIES =
      ServiceLoader.load(Family.class, Kinds.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private static final List<Kind> ALL =
      FAMILIES.stream()
          .flatMap(family -> family.kinds().stream())
          .sorted(Comparator.comparing(Kind::name))
          .toList();
  private static final Map<String, Kind> BY_NAME =
      ALL.stream().collect(Collectors.toUnmodifiableMap(Kind::name, kind -> kind));

  private static final List<ArrayKind> FOR_ARRAYS =
      FAMILIES.stream()
          .flatMap(family -> family.arrayKinds().stream())
          .sorted(Comparator.comparing(ArrayKind::name))
          .toList();

  private Kinds() {}

  /** Sorted by name. */
  public static List<Kind> all() {
    return ALL;
  }

  /** The kind with this name, in any letter case. */
  public static Optional<Kind> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name.strip().toLowerCase(Locale.ROOT)));
  }

  public static Kind of(Design design) {
    return Objects.requireNonNull(BY_NAME.get(design.codebook().kind()));
  }

  public static Family familyOf(Design design) {
    Kind kind = of(design);
    return FAMILIES.stream()
        .filter(family -> family.kinds().stream().anyMatch(own -> own.name().equals(kind.name())))
        .findFirst()
        .orElseThrow();
  }

  /** The kinds' own keys. */
  public static List<Key> keys() {
    return ALL.stream().flatMap(kind -> kind.keys().stream()).distinct().toList();
  }

  /** The names of some kinds, separated by commas. */
  public static String names(Predicate<Kind> wanted) {
    return ALL.stream().filter(wanted).map(Kind::name).collect(Collectors.joining(", "));
  }

  /** Every decoder that works on some kind. */
  public static List<Decoder> decoders() {
    return ALL.stream().flatMap(kind -> kind.decoders().stream()).distinct().toList();
  }

  /** The design's decoder of this name; a message calls the name's origin {@code place}. */
  public static Decoder decoder(Design design, String name, String place) {
    List<Decoder> decoders = of(design).decoders();
    return decoders.stream()
        .filter(decoder -> decoder.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    Names.quote(name)
                        + " is no decoder for a "
                        + design.codebook().kind()
                        + " codebook; choose one of "
                        + decoders.stream().map(Decoder::name).collect(Collectors.joining(", "))));
  }

  /** The design's default decoder, with the default budget and seed. */
  public static Decoding decoding(Design design) {
    return Decoding.of(of(design).decoders().get(0));
  }

  /**
   * The share of a design's overloaded registers that pass unnoticed; empty if it cannot be
   * calculated.
   */
  public static OptionalDouble hiddenOverload(Design design) {
    // Each sensor flags its own count, so only the sum of several can hide.
    boolean possible = design.network().distributed() && design.frame().events() < design.slots();
    return possible ? of(design).hiddenOverload(design) : OptionalDouble.of(0);
  }

  /**
   * The kind's {@link Kind#errorRate} for a whole frame, and the packets that it loses; it may pass
   * 1.
   */
  public static double frameError(Design design) {
    return (of(design).errorRate(design) * design.levelGroups() + PacketSize.lossRate(design))
        * design.frame().groups();
  }

  /** The queue of a design with lanes. */
  public static LaneQueue laneQueue(Design design) {
    Circuit circuit = of(design).circuit(design);
    return LaneQueue.of(design, circuit.multiplies(), circuit.codesGaps());
  }

  /** The kinds that can wire an array, sorted by name. */
  public static List<ArrayKind> forArrays() {
    return FOR_ARRAYS;
  }

  /** The kind for arrays with this name, in any letter case. */
  public static Optional<ArrayKind> forArrays(String name) {
    return forArrays().stream()
        .filter(kind -> kind.name().equalsIgnoreCase(name.strip()))
        .findFirst();
  }

  public static ArrayKind forArrays(ArrayKind.Role role) {
    return forArrays().stream().filter(kind -> kind.role() == role).findFirst().orElseThrow();
  }
}

package squats.model.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.array.ArrayDesign;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;
import squats.model.array.Readout;
import squats.model.array.WireMap;
import squats.model.array.WireTable;
import squats.model.design.CodebookSpec;
import squats.model.design.Key;
import squats.model.design.ModuleName;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;
import squats.model.design.Timestamp;
import squats.model.stage.Stages;
import squats.util.Bits;
import squats.util.Names;

/**
 * Turns settings into an array and its wiring, or says which one is impossible and what would do.
 */
public final class ArrayRules {
  private static final int WIDEST_PORT = 1_000_000;
  private static final int MOST_TWINS_NAMED = 5;
  private static final List<Key> SIZE = List.of(Key.COLUMNS, Key.ROWS, Key.MASKED);
  private static final List<Key> OF_KINDS =
      List.of(Key.SEED, Key.FILE, Key.FIELD, Key.BLOCKS, Key.PIPELINE);

  private ArrayRules() {}

  /** Whether these are an array's settings. */
  public static boolean describe(Settings settings) {
    return Stream.concat(SIZE.stream(), Readout.KEYS.stream()).anyMatch(settings::has);
  }

  /** Checks all that does not depend on the kind's wiring. */
  public static ArrayDesign validate(Settings settings) {
    DesignRules.checkFormat(settings);
    String name = ModuleName.checked(settings);
    ArraySize size = ArraySize.of(settings);
    for (Key key : Keys.all()) {
      if (settings.has(key)
          && !Boolean.FALSE.equals(settings.values().get(key))
          && !whyNot(key).isEmpty()) {
        throw settings.refuse(
            key, "does not go with an array, " + whyNot(key) + "; remove this key");
      }
    }
    String wanted =
        "one of "
            + Kinds.forArrays().stream().map(ArrayKind::name).collect(Collectors.joining(", "))
            + " for an array";
    ArrayKind kind =
        Kinds.forArrays(settings.required(Key.KIND, wanted).toString())
            .orElseThrow(() -> settings.wrong(Key.KIND, wanted));
    for (Key key : OF_KINDS) {
      // A seed is harmless where nothing is drawn.
      if (!key.equals(Key.SEED) && settings.has(key) && !kind.keys().contains(key)) {
        throw settings.refuse(
            key, "is not read with kind = \"" + kind.name() + "\"; remove it or change the kind");
      }
    }
    Timestamp.checkOnOneChip(settings);
    Timestamp.refuseCount(settings, "array.columns, since an array's time is s_axis_tuser");
    return new ArrayDesign(
        name,
        size,
        (int) settings.whole(Key.EVENTS, 1, size.channels()),
        kind.name(),
        kind.keys().contains(Key.FILE) ? settings.text(Key.FILE) : "",
        masked(settings, size),
        RtlOptions.of(settings),
        settings.flag(Key.MASK_PORT),
        settings);
  }

  /** For a kind that reads no file. */
  public static ArrayModel model(Settings settings) {
    return model(
        validate(settings),
        () -> {
          throw settings.refuse(
              Key.KIND, "a codebook file needs a design that is loaded from a file");
        });
  }

  /** Gives an array its wiring. */
  public static ArrayModel model(ArrayDesign design, Supplier<WireTable> file) {
    WireMap map = Kinds.forArrays(design.kind()).orElseThrow().wire(design, file);
    if (map.wires() > CodebookSpec.MAX_REGISTER_BITS) {
      throw design
          .settings()
          .refuse(
              Key.EVENTS,
              Names.format(
                  "this wiring takes %,d wire(s), past the limit of %,d; use fewer events or channels",
                  map.wires(), CodebookSpec.MAX_REGISTER_BITS));
    }
    if (design.statedWires().orElse(map.wires()) != map.wires()) {
      throw design
          .settings()
          .wrong(Key.BITS, "left out or " + map.wires() + ", which follows from the wiring");
    }
    ArrayModel model = new ArrayModel(design, map);
    checkReadout(model);
    return model;
  }

  /** Whether every channel keeps enough wires to be told from wrong ones. */
  public static boolean bearsItsFaults(ArrayModel model) {
    return model.xor() ? model.readout().faults() == 0 : thinChannels(model).isEmpty();
  }

  private static List<Integer> thinChannels(ArrayModel model) {
    return !model.readout().distrusts()
        ? List.of()
        : IntStream.range(0, model.channels())
            .filter(model::heard)
            .filter(
                channel ->
                    IntStream.of(model.wiresOf(channel))
                            .filter(wire -> !Bits.get(model.ignored(), wire))
                            .count()
                        <= 2L * model.readout().faults())
            .boxed()
            .toList();
  }

  private static void checkReadout(ArrayModel model) {
    Settings settings = model.settings();
    Readout readout = model.readout();
    if (readout.far() && model.design().maskPort()) {
      throw settings.refuse(
          Key.MASK_PORT,
          "does not go with array.input = \"wires\", whose top module sees no channel; use array.stuck_channels");
    }
    if (IntStream.range(0, model.channels()).noneMatch(model::heard)) {
      throw settings.refuse(Key.STUCK_CHANNELS, "leaves no channel");
    }
    if (readout.deadTime() > 0 && !readout.held()) {
      throw settings.refuse(Key.DEAD_TIME, "is read only with array.hits = \"held\"; remove it");
    }
    if (model.xor()) {
      checkXor(settings, readout);
      return;
    }
    List<Integer> thin = thinChannels(model);
    if (!thin.isEmpty() && readout.faults() > 0) {
      throw settings.refuse(
          Key.WIRE_FAULTS,
          Names.format(
              "needs %d wires on each channel that are not ignored, and these channels have fewer: %s. Lower it, or choose a wiring with plan --wire-faults",
              2 * readout.faults() + 1, Names.some(thin, MOST_TWINS_NAMED)));
    }
    if (!thin.isEmpty()) {
      throw settings.refuse(
          readout.badWires().isEmpty() ? Key.STUCK_CHANNELS : Key.BAD_WIRES,
          "leaves no wire to these channels: "
              + Names.some(thin, 2 * MOST_TWINS_NAMED)
              + "; to do without them, list them in array.stuck_channels or --stuck-channels");
    }
  }

  private static void checkXor(Settings settings, Readout readout) {
    String not = "does not go with codebook.kind = \"syndrome\", ";
    if (readout.faults() > 0) {
      throw settings.refuse(
          Key.WIRE_FAULTS,
          not
              + "on which one wrong wire never gives a false hit; leave it out, and list the wire that decode names in array.bad_wires");
    }
    if (readout.skew() > 0) {
      throw settings.refuse(
          Key.WIRE_SKEW, not + "whose wires must be in step with the clock; use \"disjunct\"");
    }
    if (!readout.stuckChannels().isEmpty()) {
      throw settings.refuse(
          Key.STUCK_CHANNELS,
          not + "on which a stuck channel is only a long hit; leave it out, or use array.masked");
    }
    if (readout.badWires().size() > 1) {
      throw settings.refuse(
          Key.BAD_WIRES,
          "may name only one wire with codebook.kind = \"syndrome\", since the others give its level; for more, use \"disjunct\"");
    }
  }

  /** The same channels wired the usual way, which every wiring is compared with. */
  public static Optional<ArrayModel> baseline(ArrayDesign design) {
    return Kinds.forArrays(ArrayKind.Role.BASELINE).variants(design.size(), bare(design)).stream()
        .findFirst()
        .map(variant -> model(variant.settings()));
  }

  /** A design's settings without its wiring, and with sound wires. */
  public static Settings bare(ArrayDesign design) {
    Settings settings = design.settings().without(Key.BITS);
    for (Key key : Stream.concat(OF_KINDS.stream(), Readout.KEYS.stream()).toList()) {
      settings = settings.without(key);
    }
    return settings;
  }

  /** What is legal but probably not what the user wants. */
  public static List<String> warnings(ArrayModel model) {
    Settings settings = model.design().settings();
    List<String> warnings = new ArrayList<>(model.map().doubts());
    List<List<Integer>> twins =
        model.map().twins().stream()
            .map(group -> group.stream().filter(model::live).toList())
            .filter(group -> group.size() > 1)
            .toList();
    if (!twins.isEmpty()) {
      warnings.add(
          settings.place(Key.FILE)
              + Names.format(
                  ": in %,d group(s), all channels have the same wires, so a hit is ambiguous within its group: ",
                  twins.size())
              + twins.stream()
                  .limit(MOST_TWINS_NAMED)
                  .map(group -> Names.some(group, 2 * MOST_TWINS_NAMED))
                  .collect(Collectors.joining("; "))
              + (twins.size() > MOST_TWINS_NAMED ? "; ..." : ""));
    }
    if (model.design().size().channels() > WIDEST_PORT && !model.readout().far()) {
      warnings.add(
          settings.place(Key.COLUMNS)
              + Names.format(
                  ": the port of the hits has %,d bits, and Vivado takes at most %,d; split the array into several",
                  model.design().size().channels(), WIDEST_PORT));
    }
    int guaranteed = model.map().guaranteed();
    if (guaranteed > 0 && guaranteed < model.design().events()) {
      warnings.add(
          settings.place(Key.EVENTS)
              + Names.format(
                  ": with kind = \"%s\", the wiring guarantees only %d certain hit(s) in a clock; \"%s\" makes it %d",
                  model.design().kind(),
                  guaranteed,
                  Kinds.forArrays(ArrayKind.Role.USUAL).name(),
                  model.design().events()));
    }
    return warnings;
  }

  /** For a design that must be no array. */
  static void refuseTheirKeys(Settings settings) {
    String kind = settings.values().getOrDefault(Key.KIND, "").toString();
    if (Kinds.named(kind).isEmpty() && Kinds.forArrays(kind).isPresent()) {
      throw settings.refuse(
          Key.KIND,
          Names.quote(kind)
              + " wires an array; set array.columns in place of adc and frame.samples");
    }
    for (Key key : List.of(Key.FIELD, Key.BLOCKS, Key.MASK_PORT, Key.PIPELINE)) {
      if (settings.has(key)) {
        throw settings.refuse(key, "is only for an array; remove this key");
      }
    }
  }

  /** Why an array has no such key; empty if it may. */
  private static String whyNot(Key key) {
    if (key.table().equals("adc") || key.equals(Key.LANE_DEPTH) || Stages.keys().contains(key)) {
      return "whose channels have a comparator each, and no converter";
    }
    if (Kinds.keys().contains(key)) {
      return "which sends its wires as they are";
    }
    if (key.table().equals("network") || key.equals(Key.PRESENCE_PORT)) {
      return "whose channels share wires, and no relays";
    }
    return switch (key.path()) {
      case "frame.samples", "frame.groups", "rtl.frame_sync" -> "whose frame is one clock";
      case "frame.overflow" -> "which counts no hits: its decoder says which ones are certain";
      case "noise.zero_to_one", "noise.one_to_zero" -> "whose wires fail as array.wire_faults says";
      case "rtl.packet_registers" -> "whose packets each have one clock";
      case "rtl.rom" -> "which has no ROM";
      case "rtl.registered_ready" -> "whose s_axis_tready is always high";
      default -> "";
    };
  }

  private static SortedSet<Integer> masked(Settings settings, ArraySize size) {
    SortedSet<Integer> masked = settings.numbers(Key.MASKED, "channels", size.channels());
    if (masked.size() == size.channels()) {
      throw settings.refuse(Key.MASKED, "masks every channel; leave at least one");
    }
    return masked;
  }
}

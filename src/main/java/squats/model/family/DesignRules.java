package squats.model.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import squats.model.design.Adc;
import squats.model.design.Addition;
import squats.model.design.CodebookSpec;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.Intake;
import squats.model.design.Key;
import squats.model.design.Ladder;
import squats.model.design.ModuleName;
import squats.model.design.Network;
import squats.model.design.Noise;
import squats.model.design.Pulses;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;
import squats.model.design.Topology;
import squats.model.stage.Stages;
import squats.util.Names;

/** Turns settings into a design, or says which one is impossible and what would do. */
public final class DesignRules {
  /** The version of the design file that this release writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  public static final long MAX_CODEWORDS = 1L << 40;

  private static final double HIDDEN_OVERLOADS_WORTH_A_WARNING = 1e-6;

  private DesignRules() {}

  /** Checks every value and their combinations, by the general rules and by those of the kind. */
  public static Design validate(Settings settings) {
    Design sizes = sizes(settings);
    Design design = sizes.withBits(bits(sizes));
    if (design.registerBits() > CodebookSpec.MAX_REGISTER_BITS) {
      throw settings.wrong(
          Key.BITS,
          "at most "
              + CodebookSpec.MAX_REGISTER_BITS / design.levelGroups()
              + " for each of "
              + design.levelGroups()
              + " groups of levels");
    }
    Kind kind = Kinds.of(design);
    kind.check(design);
    checkCaseStatement(design, kind.circuit(design));
    checkLength(design, kind);
    checkPaths(design);
    checkPackets(design);
    Stages stages = Stages.of(design);
    stages.all().forEach(stage -> stage.check(settings));
    IntakeRules.check(design, stages.all());
    if (stages.controls().stream().anyMatch(control -> control.name().equals(design.name()))) {
      throw settings.refuse(Key.NAME, Names.quote(design.name()) + " is one of the core's ports");
    }
    return design;
  }

  /** The same design with one setting changed, validated again. */
  public static Design with(Design design, Key key, Object value) {
    return validate(design.settings().with(key, value));
  }

  /** A draft for finding the register's length: all else is checked, and it has 0 bits. */
  public static Design sizes(Settings settings) {
    checkFormat(settings);
    ArrayRules.refuseTheirKeys(settings);
    String name = ModuleName.checked(settings);
    Kind kind = kind(settings);
    ListRules.check(settings, kind);
    IntakeRules.check(settings);
    Network network = Network.of(settings);
    Framing frame = Framing.of(settings, network, kind.derivedEvents(settings));
    Adc adc = Adc.of(settings);
    CodebookSpec codebook = codebook(settings);
    RtlOptions rtl = RtlOptions.of(settings);
    Design design =
        new Design(
            name,
            frame,
            adc,
            Intake.of(settings),
            Adc.each(settings),
            Pulses.of(settings),
            levelGroups(settings, adc, codebook),
            codebook,
            network,
            Noise.of(settings),
            rtl,
            settings);
    if (design.hasCodewords() && design.codewords() > MAX_CODEWORDS) {
      throw settings.refuse(
          Key.SAMPLES,
          Names.format(
              "%,d codewords are past the limit of 2^40; use fewer samples or levels",
              design.codewords()));
    }
    return design;
  }

  /** Refuses a file from a later release; its other keys may mean anything. */
  public static void checkFormat(Settings settings) {
    int format = settings.count(Key.FORMAT, 1, Integer.MAX_VALUE, FORMAT);
    if (format > FORMAT) {
      throw settings.refuse(
          Key.FORMAT,
          "is " + format + ", but this release reads format " + FORMAT + "; upgrade squats");
    }
  }

  /** What is legal but probably not what the user wants. */
  public static List<String> warnings(Design design) {
    List<String> warnings = new ArrayList<>(Kinds.of(design).warnings(design));
    int k = design.frame().events();
    unnoticed(Kinds.hiddenOverload(design))
        .ifPresent(
            risk ->
                warnings.add(
                    design.settings().place(Key.BITS)
                        + Names.format(
                            ": a frame in which the sensors together have more than %d event(s) %s; evaluate --source uniform --events-per-group %d measures it",
                            k, risk, k + 1)));
    design
        .adc()
        .ladder()
        .map(Ladder::misplaced)
        .orElse(OptionalInt.empty())
        .ifPresent(
            code ->
                warnings.add(
                    design.settings().place(Key.VALUES)
                        + Names.format(
                            ": code %d decodes to %s, which is not between its references",
                            code, Names.number(design.adc().value(code)))));
    return warnings;
  }

  /** What to say of the chance that an overload passes unnoticed; empty if it is small. */
  public static Optional<String> unnoticed(OptionalDouble chance) {
    String how =
        chance.isPresent()
            ? (chance.getAsDouble() < 1
                    ? Names.format("By calculation the chance is up to %.2g", chance.getAsDouble())
                    : "The calculation cannot show that this is rare")
                + ", and more codebook.bits make it rarer"
            : "The chance cannot be calculated for this codebook";
    return chance.orElse(1) > HIDDEN_OVERLOADS_WORTH_A_WARNING
        ? Optional.of("can decode to wrong events with a good status. " + how)
        : Optional.empty();
  }

  private static Kind kind(Settings settings) {
    String wanted = "one of " + Kinds.names(any -> true) + ", in quotes";
    return Kinds.named(settings.required(Key.KIND, wanted).toString())
        .orElseThrow(() -> settings.wrong(Key.KIND, wanted));
  }

  private static CodebookSpec codebook(Settings settings) {
    Kind kind = kind(settings);
    if (!kind.readsFile() && settings.has(Key.FILE)) {
      throw settings.refuse(
          Key.FILE,
          "is read only with kind = \""
              + Kinds.names(Kind::readsFile)
              + "\"; remove it or change the kind");
    }
    String file = kind.readsFile() ? settings.text(Key.FILE) : "";
    if (kind.readsFile() && file.isEmpty()) {
      throw settings.wrong(Key.FILE, "the path of a file");
    }
    return new CodebookSpec(
        kind.name(),
        kind.addition(),
        kind.counted(),
        0,
        settings.has(Key.SEED) ? settings.whole(Key.SEED, 0, Long.MAX_VALUE) : 1,
        file);
  }

  private static int bits(Design sizes) {
    Settings settings = sizes.settings();
    OptionalLong derived = Kinds.of(sizes).derivedBits(sizes);
    if (derived.isEmpty()) {
      return (int) settings.whole(Key.BITS, 1, CodebookSpec.MAX_REGISTER_BITS);
    }
    long bits = derived.getAsLong();
    if (bits * sizes.levelGroups() > CodebookSpec.MAX_REGISTER_BITS) {
      throw settings.refuse(
          Key.KIND,
          Names.format(
              "these sizes take a register of %,d bits, past the limit of %,d; use fewer samples, levels or events",
              bits * sizes.levelGroups(), CodebookSpec.MAX_REGISTER_BITS));
    }
    if (settings.has(Key.BITS) && settings.whole(Key.BITS, 1, Long.MAX_VALUE) != bits) {
      throw settings.wrong(
          Key.BITS, "left out or " + bits + ", which follows from the other sizes");
    }
    return (int) bits;
  }

  private static int levelGroups(Settings settings, Adc adc, CodebookSpec codebook) {
    int groups = settings.count(Key.LEVEL_GROUPS, 1, Adc.MAX_LEVEL_GROUPS, 1);
    if (Integer.bitCount(groups) > 1 || (groups > 1 && 2 * groups > adc.levels() + 1)) {
      throw settings.wrong(
          Key.LEVEL_GROUPS, "a power of two that leaves each group at least two codes");
    }
    if (groups > 1 && codebook.listed()) {
      throw settings.refuse(
          Key.LEVEL_GROUPS, "needs a codebook that is drawn, not read from a file");
    }
    return groups;
  }

  private static void checkCaseStatement(Design design, Circuit circuit) {
    if (design.rtl().rom() == RtlOptions.Rom.CASE
        && (circuit.tableWords() == 0 || design.codewords() > RtlOptions.MAX_CASE_WORDS)) {
      throw design
          .settings()
          .refuse(
              Key.ROM,
              circuit.tableWords() == 0
                  ? "a " + design.codebook().kind() + " codebook has no ROM; remove this key"
                  : Names.format(
                      "a case statement takes up to %,d words, not %,d; remove this key",
                      RtlOptions.MAX_CASE_WORDS, design.codewords()));
    }
  }

  private static void checkPackets(Design design) {
    int registers = design.rtl().packetRegisters();
    if (registers > 1 && !design.frame().spills()) {
      throw design
          .settings()
          .refuse(
              Key.PACKET_REGISTERS,
              "gathers the registers of a frame that spills, and this design has frame.overflow = \"flag\"; remove either");
    }
    if (registers > 1
        && (long) registers * design.registerBits() > CodebookSpec.MAX_REGISTER_BITS) {
      throw design
          .settings()
          .wrong(
              Key.PACKET_REGISTERS,
              Names.format(
                  "at most %d, for %,d bits in all",
                  CodebookSpec.MAX_REGISTER_BITS / design.registerBits(),
                  CodebookSpec.MAX_REGISTER_BITS));
    }
  }

  private static void checkPaths(Design design) {
    Topology topology = design.network().topology();
    for (String node :
        design.codebook().addition() == Addition.XOR ? topology.nodes() : List.<String>of()) {
      if (topology.outOf(node).size() > 1) {
        throw design
            .settings()
            .refuse(
                Key.LINKS,
                node
                    + " has several links out, and words that add by XOR cancel when they arrive twice; keep one");
      }
    }
  }

  private static void checkLength(Design design, Kind kind) {
    int least = kind.leastBits(design);
    if (design.codebook().bits() < least) {
      throw design
          .settings()
          .refuse(
              Key.BITS,
              Names.format(
                  "%d bits are too few for %,d distinct codewords; that takes at least %d, and reliable decoding about %d",
                  design.codebook().bits(),
                  design.codewords(),
                  least,
                  Math.max(least, FalsePositives.comfortableBits(design))));
    }
  }
}

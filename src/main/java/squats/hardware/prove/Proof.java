package squats.hardware.prove;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.ArrayGenerator;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Generator;
import squats.hardware.rtl.TopLevel;
import squats.io.safe.OutputDirectory;
import squats.io.template.Templates;
import squats.model.design.Topology;
import squats.model.encode.Model;
import squats.util.Names;

/**
 * The properties of one module.
 *
 * @param values what its templates see
 * @param part the name of its template
 * @param subject what is proved, for people
 * @param parameters those of the properties' top module
 */
public record Proof(
    TopLevel core,
    Map<String, Object> values,
    String part,
    String subject,
    Map<String, Integer> parameters) {
  /** An array's wires are proved up to this many places where a channel meets a wire. */
  public static final int MOST_TAPS = 20_000;

  /** A deeper FIFO is proved at this size. Its logic is the same at any. */
  private static final int MOST_FIFO_ADDRESS_BITS = 3;

  /** The proofs in which a module that may do anything takes the place of a part. */
  private static final Map<String, String> STAND_INS = Map.of("inlet", "store", "hub", "inlet");

  /** All proofs of a design: its core, each different relay, and its output stage. */
  public static List<Proof> of(Model model) {
    Core core = new Core(model.design());
    if (model.design().onChips()) {
      return of(model, Chip.all(core));
    }
    Map<String, Object> values = Generator.values(model);
    List<Proof> proofs = ofSensor(core, values);
    for (String relay : core.network() ? core.topology().relays() : List.<String>of()) {
      int inputs = core.topology().into(relay).size();
      boolean sink = relay.equals(Topology.SINK);
      String what =
          " of " + Names.count(inputs, "input") + (core.sum().counted() ? "" : ", at 2 data bits");
      proofs.add(
          core.timed()
              ? new Proof(core, values, "merger", "a relay" + what, Map.of("INPUTS", inputs))
              : new Proof(
                  core,
                  values,
                  "relay",
                  (sink ? "the sink's relay" : "a relay") + what,
                  new TreeMap<>(Map.of("INPUTS", inputs, "SINK", sink ? 1 : 0))));
    }
    if (core.output().buffered()) {
      proofs.add(new Proof(core, values, "dropper", "dropping whole frames", Map.of()));
    }
    proofs.addAll(ofOutput(core, values));
    return proofs.stream().distinct().toList();
  }

  /**
   * All proofs of an array: its wires unless they are too many, its losses, and its output stage.
   */
  public static List<Proof> of(ArrayCore core) {
    Map<String, Object> values = ArrayGenerator.values(core);
    List<Proof> proofs = new ArrayList<>();
    if (core.model().fans().taps() <= MOST_TAPS) {
      proofs.add(new Proof(core, values, "wires", "the wires, for any hits", Map.of()));
    }
    proofs.add(new Proof(core, values, "keeper", "marking every loss", Map.of()));
    if (!core.output().buffered()) {
      proofs.add(new Proof(core, values, "slot", "the output register", Map.of()));
    }
    proofs.addAll(ofOutput(core, values));
    return proofs;
  }

  private static List<Proof> ofOutput(TopLevel core, Map<String, Object> values) {
    List<Proof> proofs = new ArrayList<>();
    if (core.output().buffered()) {
      proofs.add(
          new Proof(
              core,
              values,
              "fifo",
              "the FIFO, at " + (1 << fifoAddressBits(core)) + " entries of 4 bits",
              Map.of()));
    }
    if (core.output().framed()) {
      proofs.add(new Proof(core, values, "packer", "the narrow output", Map.of()));
    }
    if (core.output().sealed()) {
      proofs.add(new Proof(core, values, "sealer", "sending the check bits", Map.of()));
    }
    return proofs;
  }

  /** Drafts the properties, with a Yosys script for each, to ship beside the RTL. */
  public static void write(List<Proof> proofs, List<String> sources, OutputDirectory out) {
    Map<String, String> files = new TreeMap<>();
    for (Proof proof : proofs) {
      files.putAll(proof.files());
      files.put(proof.module() + ".ys", proof.script(sources, false));
    }
    files.forEach(out::write);
  }

  /**
   * The steps of the base case and the most of the induction. Some modules have no pipeline to
   * fill.
   */
  public int depth() {
    return switch (part) {
      case "wires", "ager" -> 1;
      case "hub" -> 6;
      case "inlet", "relay", "merger", "packer", "sealer", "keeper", "slot" -> 3;
      default -> 8;
    };
  }

  /**
   * How yosys-smtbmc runs z3. Comparing a relay's numbers is many times faster in a fresh z3 with
   * bit vectors alone.
   */
  List<String> solver() {
    return List.of("relay", "merger", "inlet", "hub").contains(part)
        ? List.of("-s", "z3", "--unroll", "--noincr", "--logic", "QF_BV")
        : List.of("-s", "z3", "--unroll");
  }

  /** The top module of the properties. */
  String module() {
    return core.module(part + "_proof");
  }

  /** The text of each file besides the RTL. */
  Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    BiConsumer<String, String> add =
        (module, template) -> {
          Map<String, Object> all = new HashMap<>(values);
          all.putAll(
              Map.of(
                  "module",
                  module,
                  "proofAddressBits",
                  fifoAddressBits(core),
                  "proofDepth",
                  1 << fifoAddressBits(core)));
          files.put(
              module + template.substring(template.indexOf('.')),
              Templates.render(
                  core instanceof Core sampled && part.equals("ager")
                      ? sampled.book().template(template)
                      : "proof/" + template,
                  all));
        };
    add.accept(module(), part + ".sv");
    if (part.equals("core")) {
      add.accept(core.module("step"), "step.sv");
      add.accept(core.module("any_codebook"), "any-codebook.sv");
    }
    if (STAND_INS.containsKey(part)) {
      add.accept(core.module("any_" + STAND_INS.get(part)), "any-" + STAND_INS.get(part) + ".sv");
    }
    if (part.equals("fifo")) {
      add.accept(core.module("free_clocks"), "free-clocks.v");
    }
    return files;
  }

  /**
   * With {@code anyStart}, the proved properties are assumed and no reset comes first: for covers
   * that lie deep.
   */
  String script(Collection<String> sources, boolean anyStart) {
    List<String> cutOut =
        core instanceof Core sampled
            ? sampled.book().parts().stream().map(name -> core.module(name) + ".v").toList()
            : List.of();
    List<String> rtl =
        sources.stream()
            .filter(
                file ->
                    !cutOut.contains(file)
                        && !file.equals(core.module(STAND_INS.getOrDefault(part, "")) + ".v"))
            .toList();
    return Templates.render(
        "proof/script.ys",
        Map.of(
            "module",
            module(),
            "depth",
            depth(),
            "solver",
            String.join(" ", solver()),
            "files",
            rtl,
            "proofFiles",
            files().keySet().stream().filter(file -> file.endsWith(".sv")).toList(),
            "parameters",
            parameters,
            "anyStart",
            anyStart,
            "freeClocks",
            part.equals("fifo"),
            "clockMap",
            core.module("free_clocks") + ".v"));
  }

  private static int fifoAddressBits(TopLevel core) {
    return Math.min(MOST_FIFO_ADDRESS_BITS, core.output().fifoAddressBits());
  }

  /** All proofs of some nodes of a network of chips. */
  public static List<Proof> of(Model model, List<Chip> chips) {
    Core core = new Core(model.design());
    Map<String, Object> values = Generator.values(model);
    List<Proof> proofs =
        chips.stream().allMatch(Chip::relay) ? new ArrayList<>() : ofSensor(core, values);
    for (Chip chip : chips.stream().filter(Chip::relay).toList()) {
      int inputs = chip.into().size();
      proofs.add(
          new Proof(
              core,
              values,
              "inlet",
              "what a relay's input keeps, in a window of " + (1 << chip.windowBits()) + " frames",
              Map.of("SLOT_BITS", chip.windowBits() + core.partBits())));
      proofs.add(
          new Proof(
              core,
              values,
              "hub",
              "what a relay of "
                  + Names.count(inputs, "input")
                  + " sends, after "
                  + Names.count(chip.waitFrames(), "frame")
                  + " at most",
              new TreeMap<>(
                  Map.of(
                      "INPUTS",
                      inputs,
                      "WINDOW_BITS",
                      chip.windowBits(),
                      "WAIT_FRAMES",
                      (int) chip.waitFrames()))));
    }
    return proofs.stream().distinct().toList();
  }

  private static List<Proof> ofSensor(Core core, Map<String, Object> values) {
    List<Proof> proofs = new ArrayList<>();
    Map<String, Object> plain = new HashMap<>(values);
    plain.putAll(Map.of("core", core.plain(), "proved", core.plainModule()));
    proofs.add(
        new Proof(
            core,
            plain,
            "core",
            (core.pulses().any() ? "the core after its pulse stages" : "the core")
                + ", for any codebook",
            Map.of()));
    if (core.book().ages()) {
      proofs.add(new Proof(core, values, "ager", "what a sample does to the register", Map.of()));
    }
    return proofs;
  }
}

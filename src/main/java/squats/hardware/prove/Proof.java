package squats.hardware.prove;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import squats.hardware.rtl.OutputStage;
import squats.hardware.rtl.Part;
import squats.hardware.rtl.Parts;
import squats.io.safe.OutputDirectory;

/**
 * The properties of one module. Each method that starts with a verb gives a changed copy.
 *
 * @param name releases have frozen it, since it names the script
 * @param subject what is proved, for people
 * @param files the properties, and then their helpers
 * @param leftOut the files of the RTL that are not read, since a helper stands in for them
 * @param depth the steps of the base case, and the most of the induction
 * @param parameters those of the properties' top module
 * @param freshSolver whether each query gets a z3 of its own, with bit vectors alone. That is many
 *     times faster at comparing a relay's numbers
 */
public record Proof(
    String name,
    String subject,
    Parts files,
    List<String> leftOut,
    int depth,
    Map<String, Integer> parameters,
    boolean freshSolver) {
  /** The depth for a module that has a pipeline to fill. */
  public static final int DEEP = 8;

  /** The same for one that has none. */
  public static final int SHALLOW = 3;

  /** A deeper FIFO is proved at this size. Its logic is the same at any. */
  private static final int MOST_FIFO_ADDRESS_BITS = 3;

  /** Where the properties ship, below the RTL. */
  public static final String FOLDER = "formal";

  /** The names under which releases have these modules' scripts. */
  private static final Map<String, String> RELEASED_NAMES =
      Map.of(
          "gf_multiplier",
          "ager",
          "hit_capture",
          "keeper",
          "packet_receiver",
          "inlet",
          "relay_core",
          "hub",
          "ecc_encoder",
          "sealer");

  /** Its properties are the template {@code proof/NAME.sv}. */
  public static Proof of(Parts scope, String name, int depth, String subject) {
    return of(scope, name, "proof/" + name + ".sv", depth, subject);
  }

  public static Proof of(Parts scope, String name, String template, int depth, String subject) {
    Parts files =
        new Parts(
            scope.design(), scope.values(), List.of(guarded(scope, name + "_proof.sv", template)));
    return new Proof(
        RELEASED_NAMES.getOrDefault(name, name), subject, files, List.of(), depth, Map.of(), false);
  }

  /** Those of a FIFO and of packets. */
  public static List<Proof> ofOutput(Parts scope, OutputStage output) {
    List<Proof> proofs = new ArrayList<>();
    if (output.buffered()) {
      int bits = Math.min(MOST_FIFO_ADDRESS_BITS, output.fifoAddressBits());
      proofs.add(
          of(
                  scope.with("proofAddressBits", bits).with("proofDepth", 1 << bits),
                  "fifo",
                  DEEP,
                  "the FIFO, at " + (1 << bits) + " entries of 4 bits")
              .add("free-clocks.v"));
    }
    if (output.framed()) {
      proofs.add(
          of(
              scope,
              "packer",
              output.slots() > 1 ? "proof/slots.sv" : "proof/packer.sv",
              SHALLOW,
              "the narrow output"));
    }
    if (output.hasEcc()) {
      proofs.add(of(scope, "ecc_encoder", SHALLOW, "sending the check bits"));
    }
    return proofs;
  }

  /** Adds a helper from the folder {@code proof}. */
  public Proof add(String template) {
    Part helper = guarded(files, template.replace('-', '_'), "proof/" + template);
    return new Proof(
        name, subject, files.plus(List.of(helper)), leftOut, depth, parameters, freshSolver);
  }

  /** Leaves out these inner modules too. */
  public Proof omit(List<String> parts) {
    List<String> all =
        Stream.concat(leftOut.stream(), parts.stream().map(part -> files.module(part + ".v")))
            .toList();
    return new Proof(name, subject, files, all, depth, parameters, freshSolver);
  }

  /** For one size of a relay's module. */
  public Proof size(Map<String, Integer> sizes) {
    return new Proof(name, subject, files, leftOut, depth, new TreeMap<>(sizes), true);
  }

  /** Drafts a Yosys script for each beside the RTL, and the properties in their folder. */
  public static void write(List<Proof> proofs, List<String> sources, OutputDirectory out) {
    Map<String, Part> scripts = new TreeMap<>();
    Map<String, Part> properties = new TreeMap<>();
    for (Proof proof : proofs) {
      scripts.put(proof.name, proof.script(sources, FOLDER + "/", false));
      proof.files.list().forEach(part -> properties.put(part.file(), part));
    }
    OutputDirectory formal = out.child(FOLDER);
    scripts.values().forEach(part -> part.write(out));
    properties.values().forEach(part -> part.write(formal));
  }

  /** A file that is empty to all but its script, since it may redefine a module of the RTL. */
  private static Part guarded(Parts scope, String ending, String template) {
    return scope.with("guarded", template).file(scope.module(ending), "proof/guard");
  }

  /** How yosys-smtbmc runs z3. */
  public List<String> solver() {
    return freshSolver
        ? List.of("-s", "z3", "--unroll", "--noincr", "--logic", "QF_BV")
        : List.of("-s", "z3", "--unroll");
  }

  /** The name of its script and of what that writes, without an ending. */
  String stem() {
    return files.module(name + "_proof");
  }

  /**
   * With {@code anyStart}, the proved properties are assumed and no reset comes first: for covers
   * that lie deep.
   */
  Part script(Collection<String> sources, String folder, boolean anyStart) {
    return files
        .with("proof", this)
        .with("files", sources.stream().filter(file -> !leftOut.contains(file)).toList())
        .with(
            "proofFiles",
            files.list().stream()
                .map(Part::file)
                .filter(file -> file.endsWith(".sv"))
                .sorted()
                .toList())
        .with("folder", folder)
        .with("top", files.list().get(0).module())
        .with("anyStart", anyStart)
        .file(stem() + ".ys", "proof/script.ys");
  }
}

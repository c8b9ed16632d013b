package squats.hardware.rtl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Sink;
import squats.io.template.Templates;
import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.encode.Model;
import squats.model.family.Models;
import squats.model.link.ChipPackets;
import squats.model.link.Packets;
import squats.util.Bits;

/** Writes a design's RTL. The same design gives the same bytes. */
public final class Generator {
  private Generator() {}

  /** Drafts the modules, the ROM images and the file list; the caller commits them. */
  public static void write(Model model, OutputDirectory out) {
    Core core = new Core(model.design());
    if (model.design().onChips()) {
      ChipGenerator.write(model, Chip.all(core), out);
      return;
    }
    Map<String, Object> values = values(model);
    renderEncoder(core, modules(core), values, out);
    if (core.timed()) {
      // Its ports are documented, so users may have built on it.
      render(Map.of(core.module("relay"), "rtl/relay"), values, out);
    }
    IntStream.range(0, core.images().size()).forEach(sensor -> writeImage(model, sensor, out));
    out.write(core.name() + ".f", String.join("\n", sources(model)) + "\n");
  }

  /** Drafts an encoder's modules. Those behind the pulse stages are the plain design's. */
  static void renderEncoder(
      Core core, Map<String, String> modules, Map<String, Object> values, OutputDirectory out) {
    Set<String> behind =
        core.pulses().any() ? plainModules(core.plain(), core.plainModule()).keySet() : Set.of();
    modules.forEach(
        (module, template) -> {
          Map<String, Object> own = new HashMap<>(values);
          own.put("core", behind.contains(module) ? core.plain() : core);
          render(Map.of(module, template), own, out);
        });
  }

  /** Drafts a file for each module, from its template. */
  static void render(Map<String, String> modules, Map<String, Object> values, OutputDirectory out) {
    modules.forEach(
        (module, template) -> {
          values.put("module", module);
          out.write(
              module + ".v", withoutNamesake(module, Templates.render(template + ".v", values)));
        });
  }

  /** The modules of the FIFO and the packets, each with its template. */
  static Map<String, String> outputModules(TopLevel core) {
    Map<String, String> modules = new LinkedHashMap<>();
    Stream.of(
            Map.entry("fifo", core.output().buffered()),
            Map.entry("resets", core.options().twoClocks()),
            Map.entry("closer", core.options().twoClocks()),
            Map.entry("packer", core.output().framed()),
            Map.entry("sealer", core.output().sealed()))
        .filter(Map.Entry::getValue)
        .forEach(part -> modules.put(core.module(part.getKey()), "rtl/" + part.getKey()));
    return modules;
  }

  /** The words of one sensor's ROM image. */
  public static Stream<String> imageLines(Model model, int sensor) {
    Codebook codebook = model.codebook().drawn();
    Shape shape = codebook.shape();
    long words = shape.size() / shape.sensors();
    return LongStream.range(sensor * words, (sensor + 1) * words)
        .mapToObj(number -> Bits.hex(codebook.word(shape.event(number)), shape.bits()));
  }

  /** The synthesizable files, each after those that it needs. */
  public static List<String> sources(Model model) {
    if (model.design().onChips()) {
      return ChipGenerator.sources(Chip.all(new Core(model.design())));
    }
    return modules(new Core(model.design())).keySet().stream()
        .map(module -> module + ".v")
        .toList();
  }

  /**
   * What every Verilog template can use. The edges are those that a flip-flop of each side waits
   * for.
   */
  public static Map<String, Object> values(TopLevel core) {
    return Map.of(
        "core",
        core,
        "v",
        new Verilog(),
        "edges",
        edges(core, ""),
        "outputEdges",
        edges(core, core.options().twoClocks() ? "m_" : ""));
  }

  /** The same, and what depends on the codewords; the map may be added to. */
  public static Map<String, Object> values(Model model) {
    Core core = new Core(model.design());
    Map<String, Object> values = new HashMap<>(values(core));
    values.put("fingerprint", model.fingerprint());
    values.put("blueprint", Models.blueprint(model));
    if (model.design().onChips()) {
      values.put("checksumStart", new ChipPackets(model).checksumStart());
    }
    if (core.output().framed()) {
      values.put("packets", Packets.of(model));
    }
    return values;
  }

  private static String edges(TopLevel core, String side) {
    return "posedge "
        + side
        + "aclk"
        + (core.asyncReset() ? " or negedge " + side + "aresetn" : "");
  }

  /** Each module's template. */
  static Map<String, String> sensorModules(Core core) {
    Map<String, String> modules = plainModules(core.plain(), core.plainModule());
    if (core.pulses().any()) {
      modules.put(core.module("front_adc"), "rtl/adc-" + core.input().port());
      Stream.of(
              Map.entry("tracker", core.pulses().tracking() > 0),
                  Map.entry("squelch", core.options().thresholdPort()),
              Map.entry("peaks", core.pulses().peaks()), Map.entry("front", true))
          .filter(Map.Entry::getValue)
          .forEach(part -> modules.put(core.module(part.getKey()), "rtl/" + part.getKey()));
      modules.putIfAbsent(core.sensorModule(), "rtl/pulsed");
    }
    return modules;
  }

  /** The modules of a core that has no pulse stages, the last of them under this name. */
  private static Map<String, String> plainModules(Core core, String top) {
    Map<String, String> modules = new LinkedHashMap<>();
    BiConsumer<Boolean, String> part =
        (needed, name) -> {
          if (needed) {
            modules.put(core.module(name), "rtl/" + name);
          }
        };
    part.accept(true, "delay");
    part.accept(core.options().registeredReady(), "skid");
    part.accept(core.options().frameSync(), "sync");
    modules.put(core.module("adc"), "rtl/adc-" + core.input().port());
    part.accept(core.options().thresholdPort(), "squelch");
    part.accept(core.frame().groups() > 1, "groups");
    part.accept(core.design().levelGroups() > 1, "counts");
    part.accept(core.design().levelGroups() > 1, "spread");
    part.accept(true, "framer");
    core.book().parts().forEach(name -> modules.put(core.module(name), core.book().template(name)));
    if (core.book().ages()) {
      modules.put(core.module("ager"), core.book().template("ager"));
    }
    part.accept(true, "register");
    modules.put(top, "rtl/core");
    return modules;
  }

  /** Each module of a design on one chip, and its template. */
  private static Map<String, String> modules(Core core) {
    Map<String, String> modules = sensorModules(core);
    Consumer<String> part = name -> modules.put(core.module(name), "rtl/" + name);
    if (core.timed()) {
      Stream.of("timer", "gate", "hold", "merger").forEach(part);
      modules.put(core.sourceModule(), "rtl/timed-network");
    } else if (core.network()) {
      part.accept("counter");
      if (core.wiring().nodes().stream().anyMatch(node -> node.out().size() > 1)) {
        part.accept("fork");
      }
      part.accept("relay");
      modules.put(core.sourceModule(), "rtl/network");
    }
    if (core.output().buffered()) {
      part.accept("dropper");
    }
    modules.putAll(outputModules(core));
    if (core.output().present()) {
      modules.put(core.name(), "rtl/output");
    }
    return modules;
  }

  /** Renames a wire that happens to have its module's name, which Verilator warns of. */
  private static String withoutNamesake(String module, String text) {
    if (!Pattern.compile("(?m)^  wire (\\[[^]]*] )?(\\w+, )*" + module + "\\b")
        .matcher(text)
        .find()) {
      return text;
    }
    Pattern use = Pattern.compile("(?<![\\w.])" + module + "\\b");
    return text.lines()
        .map(
            line ->
                line.matches("\\s*(//|module ).*")
                    ? line
                    : use.matcher(line).replaceAll(module + "_net"))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  static void writeImage(Model model, int sensor, OutputDirectory out) {
    try (Sink image = out.open(new Core(model.design()).images().get(sensor))) {
      imageLines(model, sensor).forEachOrdered(line -> image.print(line + "\n"));
    }
  }
}

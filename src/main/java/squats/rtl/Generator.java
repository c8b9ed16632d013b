package squats.rtl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import squats.codebook.Bits;
import squats.codebook.Codebook;
import squats.codebook.Hashed;
import squats.encoder.Model;
import squats.files.OutputDirectory;
import squats.files.Sink;
import squats.render.Templates;

/** Writes a design's RTL. The same design gives the same bytes. */
public final class Generator {
  private final Model model;
  private final Core core;
  private final OutputDirectory out;
  private final Map<String, Object> values = new HashMap<>();
  private final List<String> sources = new ArrayList<>();

  private Generator(Model model, OutputDirectory out) {
    this.model = model;
    this.out = out;
    core = new Core(model.design());
    values.putAll(values(core));
    values.put("fingerprint", model.fingerprint());
  }

  /** Drafts the modules, the ROM image and the file list; the caller commits them. */
  public static void write(Model model, OutputDirectory out) {
    new Generator(model, out).write();
  }

  /** What every Verilog template can use. */
  public static Map<String, Object> values(Core core) {
    return Map.of("core", core, "v", new Verilog());
  }

  private void write() {
    module("delay", "delay");
    module("adc", "adc-" + core.port());
    if (core.frame().groups() > 1) {
      module("groups", "groups");
    }
    if (core.levelGroupBits() > 0) {
      module("counts", "counts");
      module("spread", "spread");
    }
    module("framer", "framer");
    if (model.codebook().drawn() instanceof Hashed hashed) {
      values.put("hash", hashed);
      module("onehot", "onehot");
      module("codebook", "codebook-hashed");
    } else {
      module("codebook", "codebook-stored");
      IntStream.range(0, core.sensors()).forEach(this::romImage);
    }
    module("register", "register");
    source(core.sensorModule(), "core");
    if (core.network()) {
      module("counter", "counter");
      if (core.topology().nodes().stream()
          .anyMatch(node -> core.topology().outOf(node).size() > 1)) {
        module("fork", "fork");
      }
      module("relay", "relay");
      source(core.name(), "network");
    }
    out.write(core.name() + ".f", String.join("\n", sources) + "\n");
  }

  private void module(String part, String template) {
    source(core.module(part), template);
  }

  private void source(String module, String template) {
    values.put("module", module);
    out.write(
        module + ".v", withoutNamesake(module, Templates.render("rtl/" + template + ".v", values)));
    sources.add(module + ".v");
  }

  /** Renames a wire that happens to have its module's name, which Verilator warns of. */
  private static String withoutNamesake(String module, String text) {
    if (!Pattern.compile("(?m)^  wire (\\[\\d+:0] )?" + module + "\\b").matcher(text).find()) {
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

  private void romImage(int sensor) {
    Codebook codebook = model.codebook().drawn();
    try (Sink image = out.open(core.romImage(sensor))) {
      for (long address = 0; address < core.romWords(); address++) {
        image.print(
            Bits.hex(
                    codebook.word(codebook.shape().event(sensor * core.romWords() + address)),
                    core.wordBits())
                + "\n");
      }
    }
  }
}

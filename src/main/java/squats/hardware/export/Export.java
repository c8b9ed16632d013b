package squats.hardware.export;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.ArrayGenerator;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.ChipGenerator;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Generator;
import squats.hardware.rtl.TopLevel;
import squats.io.safe.OutputDirectory;
import squats.io.template.Templates;
import squats.model.encode.Model;

/** Writes what goes with a design's RTL. The same design gives the same bytes. */
public final class Export {
  private Export() {}

  /** Drafts the files; the caller commits them. */
  public static void write(Model model, OutputDirectory out) {
    Core core = new Core(model.design());
    String name = core.name();
    Map<String, Object> values =
        Map.of(
            "core",
            core,
            "sources",
            Generator.sources(model),
            "type",
            StringUtils.capitalize(name));
    writeCommon(core, values, out);
    out.write(name + ".scala", Templates.render("export/wrapper.scala", values));
    new Firmware(model).write(out);
    out.write(name + ".html", Datasheet.render(model));
  }

  /** The same for an array. */
  public static void write(ArrayCore core, OutputDirectory out) {
    String name = core.name();
    Map<String, Object> values = ArrayGenerator.values(core);
    values.put(
        "sources",
        Stream.concat(
                ArrayGenerator.decoderSources(core).stream(), ArrayGenerator.sources(core).stream())
            .toList());
    values.put("topSources", ArrayGenerator.sources(core));
    values.put("type", StringUtils.capitalize(name));
    values.put("N", name.toUpperCase(Locale.ROOT));
    writeCommon(core, values, out);
    out.write(name + ".scala", Templates.render("array/wrapper.scala", values));
    out.write(name + ".h", Templates.render("array/header.h", values));
    out.write(name + ".html", Datasheet.render(core));
  }

  private static void writeCommon(TopLevel core, Map<String, Object> values, OutputDirectory out) {
    String name = core.name();
    out.write(name + ".core", Templates.render("export/fusesoc.core", values));
    out.write(
        name + ".sdc",
        Templates.render(
            "export/timing.sdc", Map.of("core", core, "nanoseconds", Clocks.ASIC_NANOSECONDS)));
    out.write(
        name + ".xdc",
        Templates.render(
            "export/clocks.xdc", Map.of("core", core, "nanoseconds", Clocks.FPGA_NANOSECONDS)));
    if (core.options().twoClocks()) {
      out.write(name + "_crossing.xdc", Templates.render("export/crossing.xdc", values));
    }
  }

  /** The same for some nodes of a network of chips, each under its own name. */
  public static void write(Model model, List<Chip> chips, OutputDirectory out) {
    for (Chip chip : chips) {
      Map<String, Object> values =
          Map.of(
              "core",
              chip,
              "sources",
              ChipGenerator.sources(List.of(chip)),
              "type",
              StringUtils.capitalize(chip.name()));
      writeCommon(chip, values, out);
      out.write(chip.name() + ".scala", Templates.render("chips/wrapper.scala", values));
      out.write(chip.name() + ".html", Datasheet.render(model, chip));
    }
    new Firmware(model).write(out);
  }
}

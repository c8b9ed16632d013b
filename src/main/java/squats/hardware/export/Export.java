package squats.hardware.export;

import java.util.Locale;
import java.util.Map;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Generator;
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
            name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
    out.write(name + ".core", Templates.render("export/fusesoc.core", values));
    out.write(name + ".scala", Templates.render("export/wrapper.scala", values));
    out.write(name + ".sdc", Templates.render("export/timing.sdc", values));
    out.write(name + ".xdc", Templates.render("export/clocks.xdc", values));
    if (core.options().twoClocks()) {
      out.write(name + "_crossing.xdc", Templates.render("export/crossing.xdc", values));
    }
    new Firmware(model).write(out);
    out.write(name + ".html", Datasheet.render(model));
  }
}

package squats.hardware.rtl;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Scratch;
import squats.io.safe.Sink;

/** Writes RTL. The same design gives the same bytes. */
public final class Generator {
  private Generator() {}

  /** Drafts the modules, the ROM images and a file list for each unit; the caller commits them. */
  public static void write(List<Unit> units, OutputDirectory out) {
    Set<String> written = new HashSet<>();
    for (Unit unit : units) {
      unit.parts().list().stream()
          .filter(part -> written.add(part.file()))
          .forEach(part -> part.write(out));
      unit.images()
          .forEach(
              (name, lines) -> {
                if (written.add(name)) {
                  try (Sink image = out.open(name)) {
                    lines.get().forEachOrdered(line -> image.print(line + "\n"));
                  }
                }
              });
      list(unit.name(), unit.sources(), out);
    }
  }

  /** Drafts a module's file list. */
  public static void list(String module, List<String> sources, OutputDirectory out) {
    out.write(module + ".f", String.join("\n", sources) + "\n");
  }

  /** Writes them into a scratch directory, and says where. */
  public static Path write(List<Unit> units, Scratch scratch) {
    try (OutputDirectory out = new OutputDirectory(scratch.resolve("rtl"), "scratch")) {
      write(units, out);
      out.commit();
    }
    return scratch.resolve("rtl");
  }
}

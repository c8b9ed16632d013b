package squats.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Synthesis;
import squats.hardware.cost.Target;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.rtl.Unit;
import squats.hardware.tools.BuildCache;
import squats.hardware.tools.Tool;
import squats.io.safe.Scratch;
import squats.util.Digest;

/**
 * What Yosys made of a module. It is cached by the RTL's content, less its comments and vendor
 * attributes, so a small change is quick to refit.
 */
record CostNetlist(Resources total, Path file) {
  static CostNetlist of(Unit unit, Target target) {
    try (Scratch scratch = Scratch.create()) {
      RtlFiles rtl = RtlFiles.generate(unit, scratch);
      Digest key = new Digest().add(Tool.YOSYS.version() + target.synthesis());
      rtl.sources()
          .values()
          .forEach(text -> key.add(text.replaceAll("(//|\\(\\* X_INTERFACE).*|\\s", "")));
      unit.images().values().forEach(lines -> lines.get().forEach(key::add));
      Path file = BuildCache.get("netlist-" + key.hex(), work -> synthesize(rtl, target, work));
      try (BufferedReader text = open(file)) {
        return new CostNetlist(new Gson().fromJson(text.readLine(), Resources.class), file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The top module in Yosys's JSON. */
  JsonObject module() {
    try (BufferedReader text = open(file)) {
      text.readLine();
      return JsonParser.parseReader(text)
          .getAsJsonObject()
          .getAsJsonObject("modules")
          .asMap()
          .values()
          .iterator()
          .next()
          .getAsJsonObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BufferedReader open(Path file) throws IOException {
    return new BufferedReader(
        new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8));
  }

  /** A line with the totals, and then the netlist. */
  private static Path synthesize(RtlFiles rtl, Target target, Scratch work) {
    Synthesis synthesis = new Synthesis(work, Duration.ofMinutes(20));
    String write = "json -o netlist.json " + rtl.unit().name();
    Resources total =
        target == Target.ASIC
            ? synthesis.asic(rtl, Synthesis.OSU_LIBERTY, write)
            : synthesis.fpga(rtl, target, write);
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(work.resolve("netlist.gz")))) {
      out.write((new Gson().toJson(total) + "\n").getBytes(UTF_8));
      Files.copy(work.resolve("netlist.json"), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return work.resolve("netlist.gz");
  }
}

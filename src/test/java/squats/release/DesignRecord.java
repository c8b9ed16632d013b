package squats.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.io.design.DesignFile;
import squats.io.dump.FrameSource;
import squats.io.safe.Input;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.util.Digest;

/** What today's code makes of one design and one signal. */
final class DesignRecord {
  /** The sections that are given, each with the file that it stands for. */
  static final Map<String, String> INPUTS =
      Map.of("design", "design.toml", "signal", "signal.csv", "codebook file", "words.csv");

  /** The sections to which a later release may add lines. */
  static final List<String> GROWING = List.of("files", "C macros");

  private static final Pattern PORT =
      Pattern.compile("(input|output) +wire (?:\\[(\\d+)(?:\\*(\\d+)-1)?:0] )?(\\w+)");
  private static final Pattern PARAMETER = Pattern.compile("parameter (?:\\S+ )?(\\w+ = \\S+)");

  private final Path directory;
  private final Path design;
  private final Model model;
  private final Map<String, String> seen = new LinkedHashMap<>();

  private DesignRecord(Path directory) {
    this.directory = directory;
    design = directory.resolve("design.toml");
    model = DesignFile.load(design);
  }

  /** Writes the given sections into the directory, and returns those that follow from them. */
  static Map<String, String> of(Map<String, String> given, Path directory) throws IOException {
    for (Map.Entry<String, String> input : INPUTS.entrySet()) {
      Files.writeString(
          directory.resolve(input.getValue()), given.getOrDefault(input.getKey(), ""));
    }
    DesignRecord record = new DesignRecord(directory);
    record.codewords();
    record.registers();
    record.hardware();
    return record.seen;
  }

  /** The first rows, and a digest of all rows of the first and the last indexes. */
  private void codewords() {
    int last = model.design().frame().longestGroup() - 1;
    String rows =
        Cli.run("codebook", design, "--index", "0-" + (last < 16 ? last : 0)).ok().out()
            + Cli.run("codebook", design, "--index", last).ok().out();
    seen.put(
        "codewords",
        lines(rows.lines().limit(4)) + "sha256 " + new Digest().add(rows).hex() + "\n");
  }

  private void registers() throws IOException {
    Path signal = directory.resolve("signal.csv");
    Path dump = directory.resolve("dump.hex");
    Cli.run("encode", design, signal, "-o", dump).ok();
    seen.put("dump", Files.readString(dump));
    seen.put("events", Cli.run("decode", design, dump).ok().out());
    if (model.design().network().distributed()) {
      seen.put(
          "dump of sensor 1",
          Cli.run("encode", design, signal, "--sensor", 1, "--column", 2).ok().out());
    }
    if (model.design().rtl().outputBits() > 0) {
      seen.put("packets", packets(dump));
    }
  }

  private String packets(Path dump) {
    StringBuilder text = new StringBuilder();
    try (Input input = Input.of(dump);
        FrameSource source = FrameSource.open(input, model)) {
      List<List<Register>> frames =
          Stream.generate(source::next).takeWhile(frame -> !frame.isEmpty()).toList();
      for (int frame = 0; frame < frames.size(); frame++) {
        for (int part = 0; part < frames.get(frame).size(); part++) {
          byte[] packet = Packets.of(model).write(frames.get(frame).get(part), frame, part);
          text.append(HexFormat.of().formatHex(packet)).append('\n');
        }
      }
    }
    return text.toString();
  }

  private void hardware() throws IOException {
    Path rtl = directory.resolve("rtl");
    Cli.run("generate", design, "-o", rtl).ok();
    seen.put("ports", ports(rtl.resolve("dut.v")));
    if (model.design().network().distributed()) {
      seen.put("ports of a sensor", ports(rtl.resolve("dut_sq_sensor.v")));
    }
    List<String> files =
        Stream.of(rtl.toFile().list()).filter(name -> !name.contains("_sq_")).sorted().toList();
    seen.put("files", lines(files.stream()));
    for (String image : files.stream().filter(name -> name.endsWith(".hex")).toList()) {
      seen.put(image, new Digest().add(Files.readString(rtl.resolve(image))).hex() + "\n");
    }
    seen.put(
        "C macros",
        lines(
            Files.readAllLines(rtl.resolve("dut.h")).stream()
                .filter(line -> line.startsWith("#define DUT_"))
                .map(line -> line.replaceAll("#define | /\\*.*", ""))));
  }

  /** The parameters, and each port with its direction and width, in their order. */
  private static String ports(Path module) throws IOException {
    String text = Files.readString(module).replaceAll("//.*", "");
    String head = text.substring(text.indexOf("\nmodule "), text.indexOf("\n);"));
    Matcher ports = PORT.matcher(head);
    return lines(
        Stream.concat(
            PARAMETER.matcher(head).results().map(found -> "parameter " + found.group(1)),
            ports
                .results()
                .map(
                    port -> {
                      int first = port.group(2) == null ? 0 : Integer.parseInt(port.group(2));
                      int width =
                          port.group(3) == null
                              ? first + 1
                              : first * Integer.parseInt(port.group(3));
                      return port.group(1) + " " + width + " " + port.group(4);
                    })));
  }

  static String lines(Stream<String> lines) {
    return lines.map(line -> line + "\n").collect(Collectors.joining());
  }
}

package squats.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.devices.chips.ChipPackets;
import squats.io.design.DesignFile;
import squats.io.dump.FrameSource;
import squats.io.safe.Input;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.family.ArrayRules;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Digest;

/** What today's code makes of one design and one signal. */
final class DesignRecord {
  /** The sections that are given, each with the file that it stands for. */
  static final Map<String, String> INPUTS =
      Map.of("design", "design.toml", "signal", "signal.csv", "codebook file", "words.csv");

  /** The sections to which a later release may add lines. */
  static final List<String> GROWING =
      List.of("files", "inner files", "C macros", "C names", "Chisel classes");

  /** Those of the files with {@code _sq_} in their names that the manual tells users of. */
  private static final Pattern NAMED_INNER_FILE =
      Pattern.compile(".*(\\.f|\\.ys|_sq_tb.*|_sq_(wires|decoder|relay|sensor)\\.v)");

  private static final Pattern C_NAME =
      Pattern.compile("\\bdut_(start|push|finish|packet|register|sink|encoder|add_hit)\\b");
  private static final Pattern CHISEL_CLASS =
      Pattern.compile("(?m)^class \\w+|^ +val \\w+(?= = [A-Z])");

  private static final Pattern PORT =
      Pattern.compile("(input|output) +wire (?:\\[([^:]+):0] )?(\\w+)");
  private static final Pattern PARAMETER = Pattern.compile("parameter (?:\\S+ )?(\\w+ = \\S+)");

  private final Path directory;
  private final Path design;
  private final Settings settings;
  private final Map<String, String> seen = new LinkedHashMap<>();

  private DesignRecord(Path directory) {
    this.directory = directory;
    design = directory.resolve("design.toml");
    try (Input input = Input.of(design)) {
      settings = DesignFile.settings(input);
    }
  }

  /** Writes the given sections into the directory, and returns those that follow from them. */
  static Map<String, String> of(Map<String, String> given, Path directory) throws IOException {
    for (Map.Entry<String, String> input : INPUTS.entrySet()) {
      Files.writeString(
          directory.resolve(input.getValue()), given.getOrDefault(input.getKey(), ""));
    }
    DesignRecord record = new DesignRecord(directory);
    if (record.settings.has(Key.COLUMNS)) {
      record.wiring();
    } else {
      Model model = Designs.load(record.design);
      record.codewords(model);
      record.registers(model);
    }
    record.hardware();
    return record.seen;
  }

  /** The first rows, and a digest of all rows of the first and the last indexes. */
  private void codewords(Model model) {
    int last = model.design().frame().longestGroup() - 1;
    String rows =
        Cli.run("codebook", design, "--index", "0-" + (last < 16 ? last : 0)).ok().out()
            + Cli.run("codebook", design, "--index", last).ok().out();
    codewords(rows);
  }

  private void codewords(String rows) {
    seen.put(
        "codewords",
        lines(rows.lines().limit(4)) + "sha256 " + new Digest().add(rows).hex() + "\n");
  }

  private Path dump() throws IOException {
    Path dump = directory.resolve("dump.hex");
    Cli.run("encode", design, directory.resolve("signal.csv"), "-o", dump).ok();
    seen.put("dump", Files.readString(dump));
    seen.put("events", Cli.run("decode", design, dump).ok().out());
    return dump;
  }

  private void wiring() throws IOException {
    codewords(Cli.run("codebook", design).ok().out());
    Path dump = dump();
    if (settings.has(Key.OUTPUT_BITS)) {
      seen.put("packets", packets(DesignFile.model(ArrayRules.validate(settings), design), dump));
    }
  }

  private void registers(Model model) throws IOException {
    Path signal = directory.resolve("signal.csv");
    Path dump = dump();
    if (model.design().network().distributed()) {
      seen.put(
          "dump of sensor 1",
          Cli.run("encode", design, signal, "--sensor", 1, "--column", 2).ok().out());
    }
    if (model.design().rtl().outputBits() > 0 || settings.has(Key.TRANSPORT)) {
      seen.put("packets", packets(model, dump));
    }
  }

  private String packets(RegisterStream model, Path dump) {
    StringBuilder text = new StringBuilder();
    try (Input input = Input.of(dump);
        FrameSource source = FrameSource.open(input, model)) {
      List<List<Register>> frames =
          Stream.generate(source::next).takeWhile(frame -> !frame.isEmpty()).toList();
      for (int frame = 0; frame < frames.size(); frame++) {
        for (int part = 0; part < frames.get(frame).size(); part++) {
          Register register = frames.get(frame).get(part);
          byte[] packet =
              settings.has(Key.TRANSPORT)
                  ? new ChipPackets((Model) model).write(register, frame, part)
                  : new Packets(model).write(register, frame, part);
          text.append(HexFormat.of().formatHex(packet)).append('\n');
        }
      }
    }
    return text.toString();
  }

  private void hardware() throws IOException {
    Path rtl = directory.resolve("rtl");
    Cli.run("generate", design, "-o", rtl, "--testbench").ok();
    List<String> all = Stream.of(rtl.toFile().list()).sorted().toList();
    for (String file : all) {
      if (file.endsWith(".v")
          && !file.contains("_sq_tb")
          && (!file.contains("_sq_") || NAMED_INNER_FILE.matcher(file).matches())) {
        seen.put(
            switch (file) {
              case "dut.v" -> "ports";
              case "dut_sq_sensor.v" -> "ports of a sensor";
              default -> "ports of " + file;
            },
            ports(rtl.resolve(file)));
      }
    }
    List<String> files = all.stream().filter(name -> !name.contains("_sq_")).toList();
    seen.put("files", lines(files.stream()));
    seen.put(
        "inner files",
        lines(
            all.stream()
                .filter(name -> name.contains("_sq_"))
                .filter(NAMED_INNER_FILE.asMatchPredicate())));
    seen.put("C names", found(C_NAME, Files.readString(rtl.resolve("dut.h"))));
    StringBuilder wrappers = new StringBuilder();
    for (String file : files.stream().filter(name -> name.endsWith(".scala")).toList()) {
      wrappers.append(Files.readString(rtl.resolve(file)));
    }
    seen.put("Chisel classes", found(CHISEL_CLASS, wrappers.toString()));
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

  private static String found(Pattern pattern, String text) {
    return lines(
        pattern.matcher(text).results().map(match -> match.group().strip()).distinct().sorted());
  }

  /** The parameters, and each port with its direction and width, in their order. */
  private static String ports(Path module) throws IOException {
    String text = Files.readString(module).replaceAll("//.*", "");
    String head = text.substring(text.indexOf("\nmodule "), text.indexOf("\n);"));
    return lines(
        Stream.concat(
            PARAMETER.matcher(head).results().map(found -> "parameter " + found.group(1)),
            PORT.matcher(head)
                .results()
                .map(port -> port.group(1) + " " + width(port.group(2)) + " " + port.group(3))));
  }

  /** A number, or the product of parameters that it is. */
  private static String width(String top) {
    if (top == null) {
      return "1";
    }
    if (top.matches("\\d+")) {
      return Integer.toString(Integer.parseInt(top) + 1);
    }
    String product = top.replaceFirst("-1$", "");
    return product.matches("[\\d*]+")
        ? Integer.toString(
            Stream.of(product.split("\\*"))
                .mapToInt(Integer::parseInt)
                .reduce(1, Math::multiplyExact))
        : product;
  }

  static String lines(Stream<String> lines) {
    return lines.map(line -> line + "\n").collect(Collectors.joining());
  }
}

package squats.release;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import squats.io.safe.Scratch;
import squats.model.array.ArraySize;
import squats.model.design.Design;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Names;

/** Records what today's code does, for {@link ReleasesTest} to hold later code to. */
public final class Recorder {
  /** A name, and the design as {@link Designs} takes it. */
  private static final String DESIGNS =
      """
      constant-weight     seed=1
      bernoulli           kind=bernoulli seed=7 codebook.bits=67
      hashed              kind=hashed
      file                kind=file file=words.csv samples=4 levels=3 codebook.bits=30
      file-network        kind=file file=words.csv samples=4 levels=3 codebook.bits=30 sensors=2
      flag                overflow=flag
      smallest            samples=1 events=1 levels=1 range=[0,2] kind=bernoulli codebook.bits=1
      one-event           events=1 kind=hashed codebook.bits=13
      threshold           adc.bits=5 range=[-2,14] baseline=1.5 threshold=1.2 codebook.bits=65
      thermometer         levels=14 interface=thermometer reset=async
      twos-complement     adc.bits=9 interface=twos-complement kind=hashed codebook.bits=70
      hashed-wide         samples=1024 events=8 adc.bits=12 threshold=0.5 kind=hashed codebook.bits=384
      hashed-many         samples=300 events=40 kind=hashed codebook.bits=1279 seed=9
      time-groups         samples=11 frame.groups=4
      level-groups        adc.groups=4 levels=14 codebook.bits=37
      both-groups-hashed  samples=11 frame.groups=2 adc.groups=2 kind=hashed
      network             sensors=3 events=3 codebook.bits=72 kind=bernoulli
      network-hashed      sensors=5 events=4 codebook.bits=128 kind=hashed
      network-limits      sensors=3 events=3 events_per_sensor=2 events_per_instant=1 codebook.bits=72
      network-links       sensors=2 links=['s0->a','s1->a','s1->sink','a->sink'] rom=case
      noise               zero_to_one=0.01 one_to_zero=0.02 codebook.bits=96 events=3
      case-rom            rom=case
      fifo                fifo_depth=8
      two-clocks          fifo_depth=2 clocks=2 kind=hashed
      packets-8           output_bits=8 codebook.bits=45
      packets-16          output_bits=16 overflow=flag kind=bernoulli codebook.bits=61
      packets-32          output_bits=32 frame.groups=3 kind=hashed
      packets-64          output_bits=64 fifo_depth=4 sensors=2
      threshold-port      threshold_port=true
      frame-sync          frame_sync=true
      everything          sensors=2 frame.groups=2 adc.groups=2 kind=hashed interface=thermometer \
      fifo_depth=8 clocks=2 output_bits=8 threshold_port=true frame_sync=true reset=async
      registered-ready    registered_ready=true timescale=false format=1
      presence            sensors=3 events=3 codebook.bits=72 presence_port=true output_bits=16
      timed-network       sensors=3 events=3 kind=hashed codebook.bits=90 fifo_depth=4 skew=2 \
      presence_port=true
      ladder              references=[-9,-1,0.5,2,3,7,20] values=[-12,-4,0,1,2.5,5,11,30] threshold=1
      syndrome            kind=syndrome
      syndrome-wide       samples=4095 events=8 adc.bits=12 threshold=0.5 kind=syndrome
      syndrome-huge       samples=70000 events=3 adc.bits=16 kind=syndrome overflow=flag
      syndrome-groups     samples=11 frame.groups=2 adc.groups=2 kind=syndrome output_bits=8
      syndrome-network    sensors=3 events=3 kind=syndrome presence_port=true output_bits=32
      check-bits          output_bits=8 correct_flips=3 zero_to_one=0.01 one_to_zero=0.01
      check-bits-syndrome kind=syndrome output_bits=16 correct_flips=8 fifo_depth=4 clocks=2
      peaks               adc.bits=6 threshold=0.3 kind=hashed keep=peak window=3 polarity=positive
      polarity            polarity=negative
      tracking            adc.bits=6 threshold=0.3 tracking=2 kind=syndrome threshold_port=true
      pulses-network      sensors=2 adc.bits=6 threshold=0.3 kind=hashed keep=peak tracking=3 \
      window=2 fifo_depth=4 frame_sync=true
      chips               sensors=2 transport=packets sample_clocks=8
      chips-syndrome      sensors=3 events=3 kind=syndrome transport=packets sample_clocks=40 \
      byte_clocks=2 link_delay=50 frame.groups=2 links=['s0->a','s1->a','a->sink','s2->sink']
      chips-peaks         sensors=2 adc.bits=6 threshold=0.3 kind=hashed keep=peak window=2 \
      threshold_port=true transport=packets sample_clocks=16
      array               columns=16 rows=12
      array-field         columns=300 events=3 field=8 blocks=7 masked=[0,17] mask_port=true
      array-packets       columns=40 rows=25 events=4 output_bits=8 fifo_depth=8 clocks=2
      array-check-bits    columns=64 output_bits=16 correct_flips=2 reset=async
      array-rows-columns  columns=9 rows=7 events=1 kind=rows-columns fifo_depth=2
      array-bernoulli     columns=50 kind=bernoulli codebook.bits=30 seed=4
      array-weight        columns=50 kind=constant-weight codebook.bits=30
      array-file          columns=12 kind=file file=words.csv codebook.bits=9
      """;

  private static final String COMMANDS =
      """
      run examples/spikes-rom.toml examples/spikes.wav -o OUT --strict --json
      cosim examples/spikes-rom.toml --frames 3 --seed 2 --simulator verilator --json
      inspect examples/network.wav --json
      evaluate examples/spikes.toml --frames 50 --json
      evaluate examples/spikes.toml --frames 9 --source gaussian --decoder ml -q 0.01 -u 0.01
      evaluate examples/spikes.toml --frames 9 --source uniform --decoder coma --events 0
      evaluate examples/spikes.toml --frames 9 --source burst --decoder dd --budget 1000
      evaluate examples/spikes.toml --frames 9 --source BURST --decoder SCOMP --threads 3
      evaluate examples/spikes.toml --frames 9 --decoder noisy-coma --seed 5
      evaluate examples/spikes.toml --decoder none
      cost examples/spikes.toml --target ice40 --json
      cost examples/network.toml --target ecp5 --json
      cost examples/board/capture.toml --target xilinx7 --json
      cost examples/spikes-rom.toml --target asic --json
      cost examples/board/capture.toml --target ice40 --synthesize --json
      cost examples/board/capture.toml --target asic --synthesize --activity 0.2 --json
      prove examples/spikes-rom.toml -o OUT --json
      plan --samples 64 --events 3 --adc-bits 4 --seconds 0.2 -o OUT --json
      plan --samples 64 --events 3 --adc-bits 4 --seconds 0.2 --kind bernoulli --overflow flag
      plan --samples 64 --events 3 --adc-bits 4 --seconds 0.2 --kind constant-weight --target ecp5
      plan --samples 64 --events 3 --adc-bits 4 --seconds 0.2 --kind hashed --max-luts 1
      plan --samples 64 --events 3 --adc-bits 4 --kind file
      plan --from examples/spikes.wav --seconds 0.2 --output-bits 8 --link-rate 2 -o OUT --json
      plan --from examples/spikes.wav --threshold 30000 -o OUT --json
      bounds --samples 100 --events 3 --levels 254 --sensors 3 --per-sensor 2 --per-instant 1 --json
      bounds examples/spikes.toml
      doctor --json
      completion
      --version
      codebook examples/spikes.toml --index 3..4
      generate examples/spikes-rom.toml -o OUT --testbench
      decode examples/spikes.toml examples/spikes.toml
      encode examples/spikes.toml OUT
      run examples/array.toml examples/array-hits.csv --clock 25 -o OUT --json
      cosim examples/array.toml --frames 3 --json
      inspect examples/array-hits.csv --clock 25 --json
      evaluate examples/array.toml --frames 50 --source clustered --cluster-size 3 --json
      evaluate examples/spikes.toml --frames 9 --comparator-offset 1 --comparator-noise 1 --json
      cost examples/array.toml --target ice40 --json
      cost examples/array.toml --target asic --json
      cost examples/pools/pools.toml --target ice40 --synthesize --json
      cost examples/pools/pools.toml --target asic --synthesize --json
      prove examples/pools/pools.toml -o OUT --json
      plan --array 16x16 --events 3 -o OUT --json
      plan --array 64x64 --from examples/array-hits.csv --clock 25 --seconds 0.2 -o OUT --json
      decode examples/pools/pools.toml examples/pools/results.txt --pools
      codebook examples/array.toml --by-wire
      merge examples/array.toml OUT
      bounds examples/array.toml
      cost examples/board/network/chips.toml --target ice40 --json
      cost examples/board/network/chips.toml --target asic --node s0 --json
      cost examples/board/network/chips.toml --target ecp5 --node s0 --synthesize --json
      cosim examples/board/network/chips.toml --node s1 --json
      generate examples/board/network/chips.toml --node s0 -o OUT
      generate examples/spikes.toml --node s0 -o OUT
      plan --samples 512 --events 3 --adc-bits 4 --sensors 2 --transport packets --seconds 0.2 -o OUT --json
      plan --from examples/spikes.wav --keep peak --kind syndrome --seconds 0.2 -o OUT --json
      """;

  private Recorder() {}

  /** The argument is the release's name. A record that exists is never written again. */
  public static void main(String[] arguments) throws IOException {
    Path into = Files.createDirectory(ReleasesTest.RELEASES.resolve(arguments[0]));
    for (String line : DESIGNS.lines().toList()) {
      String[] parts = line.split(" +", 2);
      try (Scratch scratch = Scratch.create()) {
        Sections.write(
            into.resolve("designs/" + parts[0] + ".txt"), design(parts[1], scratch.directory()));
      }
    }
    Map<String, String> outcomes = new LinkedHashMap<>();
    for (String line : COMMANDS.lines().toList()) {
      try (Scratch scratch = Scratch.create()) {
        outcomes.put(line, CommandRecord.outcome(line, scratch.directory()));
      }
    }
    Sections.write(into.resolve("commands.txt"), outcomes);
    Sections.write(into.resolve("flags.txt"), CommandRecord.flags());
    Files.writeString(into.resolve("keys.txt"), DesignRecord.lines(Vocabulary.today()));
    writeApi(into.resolve("api.jar"), name -> true);
  }

  /** Packs the classes of the public packages, or some of them. */
  static void writeApi(Path jar, Predicate<String> wanted) throws IOException {
    try (OutputStream file = Files.newOutputStream(jar);
        ZipOutputStream zip = new ZipOutputStream(file)) {
      for (String folder : List.of("squats/api/", "squats/bounds/", "squats/error/")) {
        Path classes = Path.of("target/classes", folder);
        for (String name : Stream.of(classes.toFile().list()).filter(wanted).sorted().toList()) {
          ZipEntry entry = new ZipEntry(folder + name);
          entry.setTime(0);
          zip.putNextEntry(entry);
          Files.copy(classes.resolve(name), zip);
        }
      }
    }
  }

  private static Map<String, String> design(String pairs, Path directory) throws IOException {
    Map<String, String> sections = new LinkedHashMap<>();
    sections.put("design", Designs.toml(pairs));
    if (pairs.contains("kind=file")) {
      String kind = pairs.contains("columns=") ? "kind=bernoulli" : "";
      Path drawn =
          Designs.file(directory, pairs.replace("kind=file file=words.csv", "seed=3 " + kind));
      sections.put("codebook file", Cli.run("codebook", drawn).ok().out());
    }
    sections.put(
        "signal",
        pairs.contains("columns=")
            ? hits(ArraySize.of(Designs.settings(pairs)))
            : signal(Designs.design(pairs)));
    sections.putAll(DesignRecord.of(sections, directory));
    return sections;
  }

  /** Clocks with one to six hits, at steps that reach the high bits of their numbers. */
  private static String hits(ArraySize size) {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("time,channel\n");
    for (int clock = 0; clock < 12; clock++) {
      for (int hit = 0; hit <= clock % 6; hit++) {
        rows.append(3L << (4 * clock))
            .append(',')
            .append(random.nextInt(size.channels()))
            .append('\n');
      }
    }
    return rows.toString();
  }

  /** Frames with few events, none and too many, some values past the range, and a short end. */
  private static String signal(Design design) {
    int samples = Math.min(design.frame().samples(), 12);
    int sensors = design.network().sensors();
    double each = (double) design.frame().events() / samples / sensors;
    double[] chances = {each, 0, 2.5 * each, each / 2, each};
    double width = design.adc().high() - design.adc().low();
    Random random = new Random(1);
    return DesignRecord.lines(
        Stream.concat(
            Stream.of(
                IntStream.range(0, sensors)
                    .mapToObj(m -> "sensor" + m)
                    .collect(Collectors.joining(","))),
            IntStream.range(0, 4 * samples + samples / 2)
                .mapToObj(
                    i ->
                        Stream.generate(
                                () ->
                                    random.nextDouble() < chances[i / samples]
                                        ? Names.format(
                                            "%.2f",
                                            design.adc().low()
                                                + width * (1.2 * random.nextDouble() - 0.1))
                                        : Names.number(design.adc().baseline()))
                            .limit(sensors)
                            .collect(Collectors.joining(",")))));
  }
}

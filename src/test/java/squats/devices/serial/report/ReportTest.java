package squats.devices.serial.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.analysis.trials.BitCounts;
import squats.analysis.trials.Errors;
import squats.devices.Devices;
import squats.devices.base.Provenance;
import squats.devices.base.Recording;
import squats.devices.serial.SerialCodec;
import squats.hardware.cosim.Verdict;
import squats.io.dump.DumpReader;
import squats.io.dump.DumpWriter;
import squats.io.dump.FrameSource;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.model.adc.Comparators;
import squats.model.decode.Decoders;
import squats.model.decode.Decoding;
import squats.model.decode.StatusCounts;
import squats.model.decode.StreamDecoder;
import squats.model.encode.Model;
import squats.model.link.LinkErrors;
import squats.model.link.Outages;
import squats.testing.Designs;
import squats.testing.Programs;
import squats.util.Progress;

/** Reports of the model's own dump, opened in headless Chromium. */
@Tag("slow")
class ReportTest {
  private static final String BASE =
      "samples=64 events=2 adc.bits=8 range=[-128,128] threshold=5 kind=hashed codebook.bits=128 ";

  @TempDir Path dir;

  @Test
  void aLongSignalStaysSmallAndKeepsItsDoubtfulFrameWhole() throws IOException {
    String page =
        page(
            "overflow=flag",
            1_000_000,
            (m, i) -> (i >= 640_000 && i < 640_009) || i % 1000 == 7 ? 50 + i % 9 : i % 5 - 2);
    assertThat(page.length()).isLessThan(200_000);
    assertThat(page)
        .contains(
            "RTL equals the model",
            "Not every event came back",
            "1 doubtful frame<",
            "Over k: 1 frame.",
            "every 123 samples");
    JsonObject seen = open(page);
    assertThat(seen.get("whole").getAsString())
        .isEqualTo(
            "Samples 0 to 999,999 (0 s to 125 s). A shaded band is 4 frames with a doubtful one among them.");
    assertThat(seen.get("zoomed").getAsString())
        .startsWith("Samples 250,000 to 749,999 (31.25 s to 93.75 s).");
    assertThat(seen.get("dragged").getAsString())
        .startsWith("Samples 250,000 to 499,999 (31.25 s to 62.5 s).");
    assertThat(seen.get("frame").getAsString())
        .startsWith("Samples 640,000 to 640,063 (80 s to 80.008 s), at full resolution");
    assertThat(seen.get("shaded").getAsInt()).isPositive();
  }

  @Test
  void theFillingEndsInTheRegistersOfTheDump() throws IOException {
    for (String design :
        List.of("", "frame.groups=3 events=4", "sensors=3 events=16 codebook.bits=768")) {
      String page = page(design, 64, (m, i) -> i % 13 == m ? 20 + i : 0);
      assertThat(page).contains("Every event came back");
      List<String> shown =
          Stream.of(
                  StringUtils.substringBetween(page, "id=\"filling\"", "</section>").split("<h3>"))
              .skip(1)
              .map(
                  part ->
                      StringUtils.substringBefore(
                          StringUtils.substringAfterLast(part, "data-hex=\""), "\""))
              .toList();
      assertThat(shown)
          .isNotEmpty()
          .isEqualTo(
              Files.readAllLines(dir.resolve("dump")).stream()
                  .map(line -> StringUtils.substringBefore(line, "//").strip())
                  .filter(line -> !line.isEmpty())
                  .toList());
    }
  }

  @Test
  void aFullRegisterShowsAFewRowsAndTheErrorStandsApartFromTheNoise() throws IOException {
    // Events of 200 clip to 127, and all other samples are 3 off the baseline.
    String page = page("events=20 codebook.bits=1024", 64, (m, i) -> i < 20 ? 200 : i % 2 * 6 - 3);
    assertThat(StringUtils.countMatches(page, "class=\"step\"")).isBetween(3, 4);
    assertThat(page)
        .contains(
            "<b>1.</b>",
            "<b>20.</b>",
            "64 samples in 1 frame, over 8 ms",
            "At the events</td><td>73<",
            "Below the threshold</td><td>3<");
  }

  @Test
  void onlyATrackedBaselineIsNamedAsACauseOfError() throws IOException {
    IntBinaryOperator ramp = (m, i) -> i / 16 + (i % 64 == 30 ? 50 : 0);
    String[] words = {"the drift that tracking removes, and wrong", "over one fixed baseline"};
    assertThat(page("pulse.tracking=3", 640, ramp)).contains(words);
    assertThat(page("", 640, ramp)).doesNotContain(words).contains("only ORs registers");
  }

  @Test
  void sixtyFourSensorsAndAWideRegisterFit() throws IOException {
    String page =
        page(
            "sensors=64 events=24 codebook.bits=12800",
            3000,
            (m, i) -> i % 256 == m && m < 20 ? 99 : (i + m) % 5 - 2);
    assertThat(page.length()).isLessThan(300_000);
    assertThat(open(page).get("shaded").getAsInt()).isZero();
  }

  @Test
  void oneSampleInAPacket() throws IOException {
    String page = page("output_bits=8", 1, (m, i) -> 40);
    assertThat(page).contains("168 bits in 1 register,");
    assertThat(open(page).get("zoomed").getAsString())
        .isEqualTo("Samples 0 to 0 (0 µs to 125 µs).");
  }

  private String page(String pairs, int samples, IntBinaryOperator value) throws IOException {
    Model model = Designs.model(BASE + pairs);
    int sensors = model.design().network().sensors();
    ByteBuffer bytes = ByteBuffer.allocate(2 * sensors * samples).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, sensors * samples)
        .forEach(n -> bytes.putShort((short) value.applyAsInt(n % sensors, n / sensors)));
    Path wav = Files.createDirectories(dir.resolve("<")).resolve("script><script>alert(.wav");
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(bytes.array()),
            new AudioFormat(8000, 16, sensors, true, false),
            samples),
        AudioFileFormat.Type.WAVE,
        wav.toFile());
    Files.deleteIfExists(dir.resolve("dump"));
    try (Input input = Input.of(wav)) {
      Signal signal = Signal.open(input);
      long registers;
      try (Sink sink = Sink.to(dir.resolve("dump"), "dump");
          DumpWriter dump = new DumpWriter(model, sink)) {
        new SerialCodec(Devices.serial(model))
            .encode(new Recording(count -> signal, null), Optional.empty(), dump, Progress.NONE);
        registers = dump.registers();
      }
      try (Input file = Input.of(dir.resolve("dump"));
          FrameSource dump = new DumpReader(file, model);
          Comparison comparison =
              new Comparison(
                  model, signal, samples, Outages.none(model.design()), Comparators.IDEAL)) {
        StatusCounts statuses =
            StreamDecoder.decode(model, Decoding.of(Decoders.ML), 1, dump::next, comparison::add);
        Errors errors = comparison.errors();
        RunSummary summary =
            new RunSummary(
                model.design(),
                signal.rate(),
                new Verdict(
                    "dut",
                    "a simulator",
                    1,
                    1,
                    0,
                    1,
                    1,
                    new Verdict.Coverage(1, 1, samples, List.of(), List.of()),
                    Map.of(),
                    Optional.empty()),
                statuses,
                registers,
                errors,
                comparison.rails(),
                BitCounts.of(
                    model.design(),
                    errors.samples(),
                    comparison.emptyFrames(),
                    registers * Devices.serial(model).bitsOnTheLink(),
                    errors.events()),
                new TreeMap<>(),
                LinkErrors.CLEAN,
                Optional.empty(),
                comparison.spectrum(),
                Optional.empty());
        return comparison
            .report(summary)
            .render(
                new Provenance("squats", List.of(wav.toString())),
                List.of(),
                Devices.serial(model)::estimate);
      }
    }
  }

  /** Works the page in a frame 380 pixels wide, and checks what must hold for every page. */
  private JsonObject open(String page) throws IOException {
    String watched =
        page.replace(
            "<head>", "<head><script>errors = []; onerror = (text) => errors.push(text);</script>");
    Path probe =
        Files.writeString(
            dir.resolve("probe.html"),
            Files.readString(Path.of("src/test/resources/report-probe.html"))
                .replace("PAGE", StringEscapeUtils.escapeHtml4(watched)));
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--user-data-dir=" + dir.resolve("profile"),
                "--dump-dom",
                probe.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    JsonObject seen =
        JsonParser.parseString(
                StringUtils.substringBetween(
                    Programs.run(dir, command.toArray()), "<output>", "</output>"))
            .getAsJsonObject();
    assertThat(seen.getAsJsonArray("errors")).isEmpty();
    assertThat(seen.get("scripts").getAsInt()).isEqualTo(3);
    assertThat(seen.get("overflow").getAsInt()).isZero();
    assertThat(seen.get("marked").getAsInt()).isPositive();
    return seen;
  }
}

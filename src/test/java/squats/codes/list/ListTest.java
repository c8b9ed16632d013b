package squats.codes.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.io.dump.CaptureReader;
import squats.io.dump.FrameSource;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.decode.FrameDecoder;
import squats.model.decode.Status;
import squats.model.design.EventCodes;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.family.Kinds;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Bits;
import squats.util.Names;

class ListTest {
  private static final String PACKED =
      "kind=packed samples=16 adc.bits=4 range=[0,16] baseline=4 threshold=1 gap_order=1 step_order=1 end_zeros=1 codebook.bits=12";
  private static final String PLAIN =
      "kind=list samples=16 events=2 adc.bits=4 range=[0,16] baseline=4 threshold=1";

  @TempDir Path dir;

  /** The manual's test vectors pin both layouts. */
  @Test
  void theManualsVectorsHold() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of("docs/codes/lists.md")).stream()
            .filter(line -> line.matches("\\| (none|\\d+:).*`.*"))
            .map(line -> line.replace("`", "").split(" *\\| *"))
            .toList();
    assertThat(rows).hasSize(4);
    for (String[] row : rows) {
      int[] codes = new int[16];
      Arrays.fill(codes, 4);
      Pattern.compile("(\\d+):(\\d+)")
          .matcher(row[1])
          .results()
          .forEach(
              event -> codes[Integer.parseInt(event.group(1))] = Integer.parseInt(event.group(2)));
      assertThat(hex(Designs.model(PLAIN), codes)).isEqualTo(row[2]);
      assertThat(hex(Designs.model(PACKED), codes)).isEqualTo(row[3]);
    }
  }

  private static String hex(Model model, int[] codes) {
    return Designs.encode(model, codes).stream()
        .map(register -> Bits.hex(register.bits(), model.bits()))
        .collect(Collectors.joining(" "));
  }

  @Test
  void aPackedFrameIsTheSpecifiedStringWithinItsBoundAndComesBack() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int bits = 2 + random.nextInt(15);
      int[] orders = {random.nextInt(8), random.nextInt(bits + 1), random.nextInt(4)};
      Model model =
          Designs.model(
              Names.format(
                  "kind=packed samples=%d adc.bits=%d gap_order=%d step_order=%d end_zeros=%d codebook.bits=%d",
                  1 + random.nextInt(300),
                  bits,
                  orders[0],
                  orders[1],
                  orders[2],
                  36 + random.nextInt(100)));
      int[] codes = codes(model, random);
      List<Register> frame = Designs.encode(model, codes);
      String stream = specified(codes, model.design().adc().zero(), bits, orders);
      assertThat(
              frame.stream()
                  .map(
                      register ->
                          StringUtils.leftPad(
                              new BigInteger(Bits.hex(register.bits(), model.bits()), 16)
                                  .toString(2),
                              model.bits(),
                              '0'))
                  .collect(Collectors.joining()))
          .isEqualTo(
              StringUtils.rightPad(
                  stream, (stream.length() + model.bits() - 1) / model.bits() * model.bits(), '0'));
      assertThat(stream.length())
          .isLessThanOrEqualTo(
              codes.length * Math.max(2 * bits - orders[1] + 2, orders[2] + orders[0] + 2));
      assertThat(Designs.encode(model, samples(model, decode(model, frame)))).isEqualTo(frame);
    }
  }

  private static String specified(int[] codes, int zero, int bits, int[] orders) {
    StringBuilder stream = new StringBuilder();
    String end = "0".repeat(orders[2]) + "1";
    int previous = zero;
    int quiet = 0;
    for (int code : codes) {
      if (code == zero) {
        stream.append(quiet++ == 0 ? end : "");
        continue;
      }
      stream.append(quiet > 0 ? golomb(quiet - 1, orders[0]) : "");
      int step = Math.floorMod(code - previous + (1 << bits - 1), 1 << bits) - (1 << bits - 1);
      String word = golomb(step < 0 ? -2 * step - 1 : 2 * step, orders[1]);
      stream.append(word.indexOf('1') >= orders[2] ? "0" : "").append(word);
      previous = code;
      quiet = 0;
    }
    return stream.toString();
  }

  private static String golomb(int number, int order) {
    String digits = Integer.toBinaryString(number + (1 << order));
    return "0".repeat(digits.length() - 1 - order) + digits;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        PACKED,
        PLAIN + " samples=15 events=1",
        PACKED + " end_zeros=0 samples=40 codebook.bits=64"
      })
  void aDamagedFrameIsUniqueOnlyIfAnEncoderCouldHaveSentIt(String pairs) {
    Model model = Designs.model(pairs);
    Random random = new Random(2);
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int trial = 0; trial < 3000; trial++) {
      List<Register> frame = new ArrayList<>(Designs.encode(model, codes(model, random)));
      for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
        Bits.flip(frame.get(random.nextInt(frame.size())).bits(), random.nextInt(model.bits()), 1);
      }
      if (trial % 4 == 0 && frame.size() > 1) {
        frame.remove(random.nextInt(frame.size() - 1));
      }
      Decoded decoded = decode(model, frame);
      seen.add(decoded.status());
      if (decoded.status() == Status.UNIQUE) {
        assertThat(Designs.encode(model, samples(model, decoded))).isEqualTo(frame);
      }
    }
    assertThat(seen).containsExactly(Status.UNIQUE, Status.INCONSISTENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN + " output_bits=8", PACKED + " output_bits=16 packet_registers=3"})
  void aDamagedCaptureGivesNoWrongFrameAGoodStatus(String pairs) {
    Model model = Designs.model(pairs);
    Packets packets = new Packets(model);
    Random random = new Random(3);
    List<List<Register>> sent =
        Stream.generate(() -> Designs.encode(model, codes(model, random))).limit(400).toList();
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int frame = 0; frame < sent.size(); frame++) {
      List<List<Register>> parts = packets.split(sent.get(frame));
      for (int part = 0; part < parts.size(); part++) {
        byte[] packet = packets.write(parts.get(part), frame, part);
        int damage = random.nextInt(30);
        packet[random.nextInt(packet.length)] ^= (byte) (damage == 0 ? 1 << random.nextInt(8) : 0);
        line.write(packet, 0, damage == 1 ? random.nextInt(packet.length) : packet.length);
      }
    }
    FrameSource capture =
        new CaptureReader("capture", new ByteArrayInputStream(line.toByteArray()), model);
    List<List<Register>> got =
        Stream.generate(capture::next).takeWhile(frame -> !frame.isEmpty()).toList();
    int[] whole =
        IntStream.range(0, got.size()).filter(n -> !got.get(n).get(0).dropped()).toArray();
    assertThat(whole.length).isBetween(250, 390);
    IntStream.of(whole).forEach(n -> assertThat(got.get(n)).isEqualTo(sent.get(n)));
  }

  @Test
  void aPacketOfSeveralRegistersIsAsTheManualShowsIt() throws IOException {
    Model model = Designs.model(PACKED + " output_bits=16 packet_registers=3");
    List<Register> two =
        List.of(
            new Register(new long[] {0xabc}, false, false, false),
            new Register(new long[] {0x123}, true, false, false));
    assertThat(Files.readString(Path.of("docs/hardware/output.md")))
        .contains(
            model.fingerprint(),
            HexFormat.ofDelimiter(" ").formatHex(new Packets(model).write(two, 0x1234, 0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    kind=list sensors=2 | network.sensors | do not merge
    kind=packed frame.groups=2 | frame.groups | remove
    kind=list adc.groups=2 | adc.groups | remove
    kind=list overflow=flag | frame.overflow | always spills
    kind=packed zero_to_one=0.01 output_bits=8 | noise.zero_to_one | rtl.correct_flips
    kind=packed events=2 | frame.events | remove
    kind=packed codebook.bits=4 | codebook.bits | at least
    kind=packed keep=peak measure=['area'] | pulse.measure | set the kind to list
    kind=list measure=['area'] | pulse.measure | pulse.keep
    kind=list keep=peak after=2 | pulse.after | remove either
    kind=hashed before=2 | pulse.before | list, packed
    kind=list gap_order=2 | codebook.gap_order | packed
    kind=list packet_registers=2 | rtl.packet_registers | rtl.output_bits
    overflow=flag output_bits=8 packet_registers=2 | rtl.packet_registers | frame.overflow
    """)
  void aPairThatCannotBeIsRefusedWithTheWayOut(String pairs, String key, String advice)
      throws IOException {
    Cli.run("generate", Designs.file(dir, pairs), "-o", dir).refused(key, advice);
  }

  @Test
  void listsNeitherMergeNorHaveCodewords() throws IOException {
    Path design = Designs.file(dir, PLAIN);
    Path dump =
        Files.writeString(dir.resolve("dump"), Cli.pipe("9\n", "encode", design, "-").ok().out());
    Cli.run("merge", design, dump, dump).refused("codebook.kind", "do not merge");
    Cli.run("codebook", design).refused("codebook.kind", "no codewords");
  }

  @Test
  @Tag("slow")
  @Tag("long")
  void planFitsAPackedListThatBeatsEveryOtherKind() {
    Path design = dir.resolve("planned.toml");
    JsonObject chosen =
        Cli.run(
                "plan",
                "--from",
                "examples/spikes.wav",
                "--kind",
                "auto",
                "--seconds",
                0.05,
                "-o",
                design,
                "--json")
            .ok()
            .json()
            .getAsJsonObject("chosen");
    long registers =
        Cli.run("encode", design, "examples/spikes.wav").ok().out().lines().count() - 2;
    assertThat(chosen.get("bits_per_sample").getAsDouble())
        .isCloseTo(64.0 * registers / 60_000, within(1e-9));
    assertThat(Cli.run("plan", "--from", "examples/spikes.wav", "--compare").ok().out())
        .containsSubsequence("packed", "fewest bits", "list", "syndrome", "hashed");
  }

  private static int[] codes(Model model, Random random) {
    EventCodes events = model.design().adc().eventCodes();
    int percent = List.of(0, 10, 50, 100).get(random.nextInt(4));
    return IntStream.range(0, model.frame().samples())
        .map(
            i ->
                random.nextInt(100) < percent
                    ? events.code(random.nextInt(events.count()))
                    : events.zero())
        .toArray();
  }

  private static Decoded decode(Model model, List<Register> frame) {
    return FrameDecoder.factory(model, Kinds.decoding(model.design())).get().decode(0, frame);
  }

  private static int[] samples(Model model, Decoded decoded) {
    int[] codes = new int[model.frame().samples()];
    Arrays.fill(codes, model.design().adc().zero());
    LongStream.of(decoded.events())
        .forEach(event -> codes[Events.index(event)] = Events.code(event));
    return codes;
  }
}

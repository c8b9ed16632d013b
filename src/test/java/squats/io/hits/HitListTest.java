package squats.io.hits;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.io.recording.Fixtures;
import squats.testing.Cli;
import squats.testing.Designs;

class HitListTest {
  @TempDir Path dir;

  /** The clocks and channels that come back from a file, on a wire for each of 4 x 3 channels. */
  private Cli encode(byte[] file, Object... flags) throws IOException {
    Stream<Object> command = Stream.of("encode", design(), Files.write(dir.resolve("hits"), file));
    return Cli.run(Stream.concat(command, Stream.of(flags)).toArray());
  }

  private Path design() throws IOException {
    return Designs.file(dir, "columns=4 rows=3 events=12");
  }

  private String hits(byte[] file, Object... flags) throws IOException {
    return Cli.pipe(encode(file, flags).ok().out(), "decode", design(), "-", "--strict")
        .ok()
        .out()
        .lines()
        .skip(1)
        .map(row -> row.replaceFirst(",", ":").replaceFirst(",.*", ""))
        .collect(Collectors.joining(" "));
  }

  private static byte[] text(String rows) {
    return (rows.replace("/", "\n") + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static Object[] flags(String words) {
    return words == null ? new Object[0] : words.split(" ");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 5000, 1 << 20})
  void sortsAndDropsRepeatsInPiecesOfAnySize(int piece) {
    Random random = new Random(piece);
    Map<Long, Set<Integer>> expected = new TreeMap<>();
    Map<Long, List<Integer>> got = new LinkedHashMap<>();
    long[] clocks = random.longs(300).toArray();
    try (HitList list = new HitList("test", piece)) {
      for (int n = 0; n < Math.min(20_000, 200 * piece); n++) {
        long clock = clocks[random.nextInt(clocks.length)];
        int channel = random.nextInt(50) << 14;
        list.add(clock, channel);
        expected.computeIfAbsent(clock, key -> new TreeSet<>()).add(channel);
      }
      list.forEach((clock, channels) -> {});
      list.forEach(
          (clock, channels) ->
              assertThat(got.put(clock, IntStream.of(channels).boxed().toList())).isNull());
    }
    assertThat(got).hasToString(expected.toString());
  }

  @Property(seed = "3", tries = 500)
  void aClockIsTheExactFloor(
      @ForAll long time,
      @ForAll @IntRange(max = 12) int scale,
      @ForAll @IntRange(min = 1, max = 999) int units,
      @ForAll @IntRange(min = -2, max = 4) int periodScale) {
    BigDecimal exact = BigDecimal.valueOf(time / 100_000, scale);
    BigDecimal period = BigDecimal.valueOf(units, periodScale);
    assertThat(ClockPeriod.parse("test", period.toString()).clockOf(exact.toPlainString()))
        .isEqualTo(exact.divide(period, 0, RoundingMode.FLOOR).longValueExact());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,channel/9,3/2,11/9,3/9,0 | | 2:11 9:0 9:3
      y,tot,Time (ns),x/2,7,50,3/0,1,74.9,1/0,1,75,1 | --clock 25 | 2:1 2:11 3:1
      bunch,column,row/5,4,3/5,1,1 | --count-from 1 | 5:0 5:11
      t ch/9007199254740993 1/9007199254740992 2 | | 9007199254740992:2 9007199254740993:1
      ts,ch/1800000000000000024,1/1800000000000000025,2/0,3 | --clock 25 | 0:3 72000000000000000:1 72000000000000001:2
      toa,pixel/0x20000000000001,1/0x10,2 | | 16:2 9007199254740993:1
      time;channel/0,3;1/0,29;2/-0,05;3 | --clock 0.1 | -1:3 2:2 3:1
      time_s,channel/7.5e-8,1/7.4e-8,2 | --clock 2.5e-8 | 2:2 3:1
      a,b,c/1,5,2//3,6,2 | --hits b,a | 5:1 6:3
      1 5/3 6 | --hits 2,1 | 5:1 6:3
      time,channel,chip/4,2,left | | 4:2
      a,b,c/0,9,0/0,0,0/-9,0,3/0,0,0/0,0,9 | --threshold 4 | 0:1 2:0 4:2
      a,b/5,5/5,9/5,5/1,5 | --threshold 1 --baseline 5 --clock 2 | 0:1 1:0
      """)
  void readsWhatUsersWrite(String rows, String flags, String expected) throws IOException {
    assertThat(hits(text(rows), flags(flags))).isEqualTo(expected);
  }

  @Test
  void aBinaryTableKeepsItsTimesExact() throws IOException {
    ByteBuffer rows =
        ByteBuffer.allocate(32)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putLong(3)
            .putLong((1L << 60) + 1)
            .putLong(2)
            .putLong(1L << 60);
    assertThat(hits(rows.array(), flags("--raw int64le --channels 2 --hits 2,1")))
        .isEqualTo((1L << 60) + ":2 " + ((1L << 60) + 1) + ":3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,channel/1,3/2,12 | | hits:3: channel is 12, and must be from 0 to 11; if the file counts from 1, give --count-from 1
      time,channel/1,3/2,0 | --count-from 1 | hits:3: channel is 0, and must be from 1 to 12; the file seems to count from 0
      time,channel/1,300 | | the array has 4 x 3 channels
      time,x,y/1,0,0/1,1,3/1,2,2 | | hits:3: y is 3
      time,channel/1,3.5/2,1 | | no whole number
      time,channel/1,3/2,/3,1 | | hits:3: the value in column 2 is missing
      time,channel/1e30,3/2,1 | | past 2^63 clocks
      a,b/1,3/2,1 | | give --hits TIME,CHANNEL or --hits TIME,X,Y
      time,channel,x,y/1,3,1,1/2,1,1,1 | | the headings do not say
      time,row,channel/1,1,2/5,2,3 | | the headings do not say
      a,trigger,c/0,0,9/0,1,0/0,0,0 | --threshold 5 | may be a channel
      a,b/1,3/2,1 | --hits a,a | two or three different columns
      a,b/1,3/2,1 | --hits a,b --clock 0 | --clock: must be above 0
      a,b/1,3/2,1 | --hits a,b --threshold 1 | does not go with --hits
      a,b/1,3/2,1 | --threshold 10 | lower --threshold
      """)
  void refusesWithThePlaceAndTheLikelyCause(String rows, String flags, String message)
      throws IOException {
    encode(text(rows), flags(flags)).refused(message);
  }

  @Test
  void aShortNumPyTableIsNotTransposed() throws IOException {
    assertThat(hits(Fixtures.npy("|u1", false, "2, 3", "0a011e140319"), flags("--hits 1,2")))
        .isEqualTo("10:1 20:3");
    String samples = "00".repeat(2 * 12 + 7) + "09" + "00".repeat(4);
    assertThat(hits(Fixtures.npy("|u1", false, "3, 12", samples), flags("--threshold 5")))
        .isEqualTo("2:7");
    assertThat(hits(Fixtures.npy("|u1", true, "12, 3", samples), flags("--threshold 5")))
        .isEqualTo("2:7");
    assertThat(
            hits(
                Fixtures.npy("<f4", false, "1, 2", "3333333f0000803f"),
                flags("--hits 1,2 --clock 0.1")))
        .isEqualTo("7:1");
  }

  @Test
  void swappedAxesAreNamed() throws IOException {
    Cli.pipe("time,x,y\n1,0,0\n1,7,1\n", "encode", Designs.file(dir, "columns=3 rows=9"), "-")
        .refused(":3: x is 7", "may be swapped");
  }

  @Test
  void inspectShowsTheLoadsAndTheHottestChannels() {
    JsonObject json =
        Cli.pipe("time,x,y\n1,2,1\n1,0,0\n5,2,1\n5,2,1\n", "inspect", "-", "--clock", 1, "--json")
            .ok()
            .json();
    assertThat(json.get("array")).hasToString("{\"columns\":3,\"rows\":2}");
    assertThat(json.get("hits_per_clock"))
        .hasToString("[{\"hits\":1,\"clocks\":1},{\"hits\":2,\"clocks\":1}]");
    assertThat(json.get("hottest"))
        .hasToString("[{\"channel\":5,\"hits\":2},{\"channel\":0,\"hits\":1}]");
  }
}

package squats.io.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;

/** In these tables a tilde ends a line. */
class TextTableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5~-2~30~0~",
        "0.5~-2~30~0",
        "Volts~0.5~-2~30~0~~~",
        "# made by hand~0.5~# note~-2~3e1~0~End of data~",
        "0,5~-2,00~30~0~",
        "0.5,-2,30,0~",
        "0.5 -2  30 0",
        "title~0,5;-2;30;0;~",
        "t,v~0,0.5~1,-2~2,30~3,0~Mean,7.125~",
        "0 0.5~1 -2~2 30~3 0~",
        "0,0,0.5~1,0.1,-2~2,0.2,30~3,0.3,0~",
        "# time volt~0 0.5~1 -2~2 30~3 0~",
        ",0~0,0.5~1,-2~2,30~3,0~",
        "t,v~0,0.5~1,-2~~2,30~3,0~",
        "Zeit;Kanal A~(ms);(V)~~0,0;0,5~0,1;-2,0~0,2;30,0~0,3;0,0~",
        "sep=;~time;v~0;0,5~1;-2~2;30~3;0~",
        "\"time, s\",\"a \"\"b\"\"\"~\"0\",\"0,5\"~\"1\",\"-2\"~\"2\",\"30\"~\"3\",\"0\"~",
        "time\tv\tTrigger~0\t0.5\t0~1\t-2\t1~2\t30\t0~3\t0\t0~",
        "when,v~2026-01-05 10:00:00,0.5~2026-01-05 10:00:01,-2~2026-01-05 10:00:02,30~2026-01-05 10:00:03,0~Mean,7~",
        "4~1e-9~0,0.5~1,-2~2,30~3,0~",
        "4,0.001~Time,Ampl~0,0.5~1,-2~2,30~3,0~",
        "4~Data~0.5~-2~30~0~",
        "SCOPE9,1234,Waveform~Segments,2,SegmentSize,2~Segment,TrigTime,TimeSinceSegment1~#1,05-Jan-2026 10:00:00,0~#2,05-Jan-2026 10:00:01,1~Time,Ampl~-1e-9,0.5~0,-2~-1e-9,30~0,0~",
        "Record Length,4,,0.0,0.5,~Source,CH2,,0.1,-2,~,,,0.2,30,~Probe,10,,0.3,0,~",
        "\"Record Length\",4,\"Points\",0.0,0.5~\"Sample Interval\",0.1,s,0.1,-2~,,,0.2,30~,,,0.3,0~",
        "X,CH1,Start,Increment,~Sequence,Volt,-1e-6,2e-9~0,0.5,~1,-2,~2,30,~3,0,~",
        "x-axis,1~second,Volt~-1E-06,+500E-03~0,-2~1E-06,30~2E-06,+0.0E+00~",
        "Record Length: 2~Channel: 0~Event Number: 0~Pattern: 0x00AF~0.5~-2~Record Length: 2~Channel: 0~Event Number: 1~Pattern: 0x0001~30~0~",
        "time,v~0,0.5~1,-2~~time,v~0,30~1,0~",
        "time,v~s,-~0,0.5~1,-2~2,30~3,0~",
        "0,5;V;ok~-2,0;V;ok~30,0;V;ok~0,0;V;ok~",
        "0.5 V~-2 V~30 V~0 V~"
      })
  void findsTheSamples(String table) {
    assertThat(Fixtures.read(lines(table).getBytes(UTF_8)))
        .containsExactly(List.of(0.5, -2.0, 30.0, 0.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1~2~~3~|:3: the samples go on after a gap",
        "1~2~oops~3~4~|:3: \"oops\"",
        "NaN~1~2~|:1: \"NaN\"",
        "1~2~inf~|:3: \"inf\"",
        "1~2~#N/A~3~|:3:",
        "1~2~1e999~|:3:",
        "1~2~9.91E37~|:3:",
        "1~2~3e~|:3:",
        "1.2.3x~1~2~|:1:",
        "1~2~3 4~5~|:3:",
        "1.5~2.5~3,5~4.5~|:3:",
        "t,v~0,~1,5.5~2,6~|:2:",
        "t,v~0~1,5.5~2,6~|:2:",
        "0~1,5.5~2,6.5~3,1.5~|:1:",
        "n,v~0,1.5~1,2~2,2~4,1~|:5: rows are missing",
        "t,v~0,oops~1,5.5~2,6~|:2:",
        "t,v~oops,1.5~1,5.5~2,6~|:2:",
        "t,v~0,1.5~1,~2,6~|:3: the value in column 2 is missing",
        "t,v~0,1.5~1,2~2|:4: the file is cut",
        "t,v~0,1.5~1,2~2,3,4~3,1~|:4:",
        "t,v~0,1.5~1,2~2,2~~4,6~|:5: the samples go on",
        "t,v~0,1.5~1,2~,3~|:4:",
        "7,5~3,25~|--decimal comma or --separator comma",
        "t;v~0;1,234~1;998~|groups thousands",
        "t;v~0;1.234~1;998~|--decimal point",
        "Record Length,4~t,v~0,1.5~1,2~|declares 4",
        "t,v~0,1.5~1,2~t,v~|:4: the file is cut",
        "1.25~1.25~1.50~1.25~1.25~1.75~1.25~1.25~1.2|:9: the file is cut",
        "Channel: 0~1~2~Channel: 1~3~4~|:4:",
        "1 V~2 V~3 mV~|:3: the unit changes",
        "0,1.5V~1,2.5V~2,1.0V~|only time or an index",
        "n,adc[7:0]~0,10~1,20~|--radix hex",
        "1,2,,4.5~|value 3",
        "time,v~0,~1,~2,~|has no values",
        "Model,X~Rate,100~|holds no samples",
        "0a~12~13~|:1:"
      })
  void refusesWithLineAndCause(String table, String message) {
    Cli.pipe(lines(table), "inspect", "-").refused(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7,5~3,25~|--decimal comma|10.75",
        "7,5~3,25~|--separator comma --column 2|30",
        "0a~ff~|--radix hex|265",
        "# radix: hex~10~1f~|--column 1|47",
        "9~8~oops~1~2~|--skip 3|3",
        "t,v~0,5.5~1,5~2,5~|--column col:1|3",
        "time~0~1~2~|--column time|3",
        "a,b~1,1~2,NaN~3,~4,1.5~|--column a|10",
        "Sample in Buffer,Sample in Window,TRIGGER,top/adc[11:0],x[1:0]~Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,BINARY~0,0,1,1e2,01~1,1,0,010,10~|--column 4|498",
        "ABCDEFGH|--raw uint16be --channels 2 --column 2|35468",
        "xxAB|--raw int16le --skip 2|16961"
      })
  void anOptionSettlesIt(String table, String options, double sum) {
    Cli result = Cli.pipe(lines(table), (Object[]) ("inspect - --json " + options).split(" ")).ok();
    assertThat(
            result
                .json()
                .getAsJsonArray("columns")
                .get(0)
                .getAsJsonObject()
                .get("sum")
                .getAsDouble())
        .isEqualTo(sum);
  }

  @Test
  void rawSamplesNeedAWholeTypeAndWholeSamples() {
    Cli.pipe("ABC", "inspect", "-", "--raw", "int16le").refused("is cut");
    Cli.pipe("AB", "inspect", "-", "--raw", "int16").refused("byte order");
    Cli.pipe("\1\2\3\4", "inspect", "-").refused("--raw");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void anyEncodingAndLineEnd(String charset) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertThat(
              Fixtures.read(
                  "t;U (µV);b~0;1,5;0~1;2;0~".replace("~", end).getBytes(Charset.forName(charset)),
                  "U (µV)"))
          .containsExactly(List.of(1.5, 2.0));
    }
  }

  @Test
  void aLongRowIsReadWhole() {
    String row =
        IntStream.range(0, 20_000).mapToObj(Integer::toString).collect(Collectors.joining(","));
    assertThat(Fixtures.read(row.getBytes(UTF_8)).get(0))
        .isEqualTo(IntStream.range(0, 20_000).mapToObj(i -> (double) i).toList());
    Cli.pipe(row + "\n" + row, "inspect", "-").refused("more than 1024 columns");
  }

  @Test
  void numbersAreTheNearestDoubles() {
    Random random = new Random(1);
    for (int n = 0; n < 100_000; n++) {
      String text =
          (random.nextLong() >> random.nextInt(64))
              + "."
              + (random.nextLong() >>> (1 + random.nextInt(63)))
              + "e"
              + random.nextInt(-30, 30);
      assertThat(Decimals.parse(text, 0, text.length(), '.')).isEqualTo(Double.parseDouble(text));
    }
  }

  private static String lines(String table) {
    return table.replace('~', '\n');
  }
}

package squats.io.recording;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;

/** The layouts of real instruments' exports, and their near relatives. */
class ExportsTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "a current is no index|vd\tI(D1)~0.0\t1e-3~0.5\t4e-3~1.0\t1.6e-2~1.5\t6.4e-2~||0 0.5 1 1.5 / 0.001 0.004 0.016 0.064",
        "nor is one that rises evenly|I (A),U~1,5~2,3~3,8~||1 2 3 / 5 3 8",
        "a temperature is no time|T (K),R~1.5,5~2.5,3~3.5,8~||1.5 2.5 3.5 / 5 3 8",
        "nor is a rise time|n,rise time,v~0,3.5,1~1,2.5,2~2,4,1~||3.5 2.5 4 / 1 2 1",
        "a zero byte after each header line|Tid\tKanal\r~\0s\t( V )\r~\0000\t0,5\r~1\t0,25\r~2\t7,5\r~||0.5 0.25 7.5",
        "a record in each row|CH;STAMP;FLAGS;SAMPLES~1;500;0x80;9;9;9;2;5;8;9;9~1;900;0x80;9;9;1;4;7;9;9;9~||9 9 9 2 5 8 9 9 9 9 1 4 7 9 9 9",
        "records without names|7,1,2~8,3,4~|--records-from 2|1 2 3 4",
        "a time for each channel|Record Length,3,Points,0,1,,Record Length,3,Points,0,4,~Sample Interval,5E-9,s,5E-9,0,,Sample Interval,5E-9,s,5E-9,0.5,~,,,1E-8,2,,,,,1E-8,0,~||1 0 2 / 4 0.5 0",
        "a hole in another column's first row|date,wind,snow~2020-01-30,,1.5~2020-01-31,3,0~2020-02-01,4,2~|--column snow|1.5 0 2",
        "holes in most of its rows|n,wind,snow~0,,1.5~1,,0~2,4,2~3,,7~|--column snow|1.5 0 2 7",
        "row names that skip, beside dates that do not|\"\",\"date\",\"snow\"~\"1\",2020-01-30,\"1\"~\"2\",2020-01-31,\"0\"~\"4\",2020-02-01,\"2\"~\"5\",2020-02-02,\"0\"~|--column snow|1 0 2 0",
        "unknown rows, and a radix by name|Groups:~q[4..0] =, q[4], hex~~Data:~time unit: ns, q[4..0], q[4], ~0, XXh, X, ~1, XXh, X, ~2, 10h, 1, ~3, 0Ah, 0, ~4, XXh, X, ~||16 10 / 1 0",
        "even runs with jumps|t,v~0,1~1,2~2,3~50,4~51,5~52,6~||1 2 3 4 5 6",
        "time with too few digits|t,v~0.00,1~0.03,2~0.05,3~0.08,4~0.10,5~0.13,6~0.15,7~||1 2 3 4 5 6 7",
        "time that stands still for lack of digits|time,v~0,1~0,2~1,3~1,4~2,5~2,6~||1 2 3 4 5 6",
        "straight lines between rows|t,v~0,0~1,4~5,0~|--resample 1 --interpolate|0 4 3 2 1 0",
        "rows between samples|t,v~0,1~0.2,9~0.3,2~2,3~|--resample 1|1 2 3"
      })
  void isRead(String layout, String table, String options, String samples) throws IOException {
    assertThat(Fixtures.samples(dir, Fixtures.text(table), Objects.toString(options, "")))
        .as(layout)
        .isEqualTo(samples);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "run:~ - [[2, 1, 1,~    1, 9, 1,~    1, 1, 1,~    1, 1, 4]]~||:2: the numbers are a list in brackets",
        "[1, 2, 3, 4]~||list in brackets",
        "time,v~0,1~1,2~2,3~3,4~3.2,5~4.2,6~||:6: the rows are not evenly spaced in time: this one comes 0.2 after",
        "time,v~0,1~1,1~2,1~3,1~4,1~5,1~6,1~9,1~12,1~15,1~||:11: the rows are not evenly",
        "n,time,v~0,0,1~1,3,2~2,4,3~3,11,4~||not evenly spaced",
        "t,v~0,1~5,2~6,3~1,4~2,5~3,1~|--resample 1|the time goes back",
        "t,v~0,1~5,2~6,3~|--resample 1e-30|more than 2^36",
        "1~2~|--resample 1|no column of times",
        "1~2~|--member a|leave out --member",
        "1~2~|--signed|no VCD",
        "7,1,2~8,3,4~9,5,6~9,5~|--records-from 2|:4: this record has 1 samples",
        "n,a,b~0,,1~1,2,2~2,3,3~|--column a|:2: the value in column 2 is missing",
        "n,q[3:0]~0,1~1,X~2,3~|--radix hex|:3:"
      })
  void isRefused(String table, String options, String message) throws IOException {
    Fixtures.inspect(dir, Fixtures.text(table), Objects.toString(options, "")).refused(message);
  }

  @Test
  void zeroBytesInPlaceOfRowsAreDamage() throws IOException {
    Cli refused =
        Fixtures.inspect(
            dir, Fixtures.text("volts~1.5~2.5~3.5~4.5~\0\0\0~5.5~" + "1.5~".repeat(50)), "");
    refused.refused(":6: holds a zero byte");
    assertThat(refused.err()).doesNotContain("--raw");
  }

  @Test
  void recordsThatShowTheirHeadersAreRead() throws IOException {
    assertThat(Fixtures.samples(dir, Fixtures.records(3, 500, 501, 320, 500), ""))
        .isEqualTo("500 501 320 500 ".repeat(3).strip());
    assertThat(
            Fixtures.samples(
                dir,
                Fixtures.records(2, 1, -2, 3, -4),
                "--raw int16le --channels 2 --record-header 24 --record-samples 2"))
        .isEqualTo("1 3 1 3 / -2 -4 -2 -4");
    byte[] file = Fixtures.records(3, 500, 501, 320, 500);
    Fixtures.inspect(dir, Arrays.copyOf(file, file.length - 2), "--raw int16le --record-header 24")
        .refused("record 3: the file is cut");
  }

  @Test
  void headersAreNeverGuessedWithoutEvidence() throws IOException {
    for (byte[] file :
        List.of(
            Fixtures.records(3, 0, 1, 90, 0),
            Fixtures.records(2, 500, 501, 320, 500),
            Fixtures.records(4, 200, 250, 499, 500, 500, 500),
            Fixtures.records(3, 500, 500, -9, 500))) {
      Fixtures.inspect(dir, file, "").refused("holds records of", "--record-header");
      Fixtures.inspect(dir, file, "--raw int16le").refused("holds records of", "--record-header");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"00000001", "00010000"})
  void aBigEndianExtensibleWavIsNotCompressed(String format) throws IOException {
    byte[] wav =
        HexFormat.of()
            .parseHex(
                "524946580000004057415645666d742000000028fffe0001000003e8000007d0000200100016001000000004"
                    + format
                    + "00000010800000aa00389b71"
                    + "64617461000000040384ffd8");
    assertThat(Fixtures.samples(dir, wav, "")).isEqualTo("900 -40");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time (ms),v~0,1~2,0~4,1~||500",
        "t,v~us,V~0,1~5,0~10,1~||200000",
        "t [s],v~0,1~1,0~7,1~|--resample 0.5|2",
        "at,v~10:00:00.0,1~10:00:00.1,0~10:00:00.2,1~||10",
        "time,v~0,1~2,0~4,1~||",
        "1~2~|--sample-rate 30|30"
      })
  void theRateIsKnownOnlyIfTheUnitIs(String table, String options, Double rate) throws IOException {
    JsonObject json =
        Fixtures.inspect(dir, Fixtures.text(table), "--json " + Objects.toString(options, ""))
            .ok()
            .json();
    assertThat(json.has("sample_rate") ? (Double) json.get("sample_rate").getAsDouble() : null)
        .isEqualTo(rate);
  }
}

package squats.io.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.model.encode.Register;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.testing.Designs;

class ArrayDumpTest {
  /** A wire for each channel, so that registers are easy to write. */
  private static final String ARRAY = "columns=12 events=12";

  private static final long WRAP = 1L << 48;

  @TempDir Path dir;

  private Cli decode(String pairs, byte[] file) throws IOException {
    return Cli.run("decode", Designs.file(dir, pairs), Files.write(dir.resolve("dump"), file));
  }

  private Cli decodeDump(String body) throws IOException {
    String header =
        "// squats-dump format=3 fingerprint=" + Designs.array(ARRAY).fingerprint() + " bits=12\n";
    return decode(
        ARRAY, (header + body.replace(";", "\n") + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> rows(Cli decoded) {
    return decoded.ok().out().lines().skip(1).toList();
  }

  @Test
  void theFormatIsFrozen() throws IOException {
    String dump =
        Cli.pipe("time,channel\n7,0\n7,11\n-2,4\n", "encode", Designs.file(dir, ARRAY), "-")
            .ok()
            .out();
    assertThat(dump)
        .isEqualTo(
            """
            // squats-dump format=3 fingerprint=54c35e9efb508bc6 bits=12
            010 // clock=-2
            801 // clock=7
            // end registers=2
            """);
    assertThat(decode(ARRAY, dump.getBytes(StandardCharsets.UTF_8)).ok().out())
        .isEqualTo(
            """
            frame,sensor,index,code,value,status,certain
            -2,4,0,1,1,unique,1
            7,0,0,1,1,unique,1
            7,11,0,1,1,unique,1
            """);
    decode("columns=12 events=12 masked=[3]", dump.getBytes(StandardCharsets.UTF_8))
        .refused("of another design");
    decode("", dump.getBytes(StandardCharsets.UTF_8)).refused("the dump is of an array");
  }

  @Test
  void theWrapIsUndoneAndALossIsARow() throws IOException {
    assertThat(
            rows(
                decodeDump(
                    "001 // clock="
                        + (WRAP - 1)
                        + ";000 // clock=3 dropped;002 // clock=9;// end registers=3")))
        .containsExactly(
            (WRAP - 1) + ",0,0,1,1,unique,1",
            (WRAP + 3) + ",,,,,dropped,",
            (WRAP + 9) + ",1,0,1,1,unique,1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      001 // clock=5;001 // clock=5;// end registers=2 | dump:3: the clock numbers go from 5 to 5
      001 // clock=900;001 // clock=5;// end registers=2 | was the counter reset?
      001 // clock=5 | without its closing line
      001 // clock=5;// end registers=2 | lines were lost
      01 // clock=5;// end registers=1 | 2 hex digits, not 3
      001;// end registers=1 | must be clock=NUMBER
      001 // clock=9999999999999999999;// end registers=1 | must be clock=NUMBER
      // end registers=0;001 // clock=5 | after the closing line
      """)
  void aDamagedDumpIsRefused(String body, String message) throws IOException {
    decodeDump(body).refused(message);
  }

  @Test
  void bareLinesAreOneClockAfterAnother() throws IOException {
    assertThat(rows(decode(ARRAY, "000\n004\n".getBytes(StandardCharsets.UTF_8))))
        .containsExactly("1,2,0,1,1,unique,1");
  }

  @Test
  void anExportOfThePortNeedsTheWholeOfTuser() throws IOException {
    String export =
        "m_axis_tvalid,m_axis_tready,m_axis_tdata[15:0],m_axis_tuser[%d:0]\n1,1,0002,0000000000014\n0,1,0000,0000000000000\n1,1,0000,0000000000022\n";
    assertThat(rows(decode(ARRAY, export.formatted(49).getBytes(StandardCharsets.UTF_8))))
        .containsExactly("5,1,0,1,1,unique,1", "8,,,,,dropped,");
    decode(ARRAY, export.formatted(1).getBytes(StandardCharsets.UTF_8))
        .refused("the clock's number");
  }

  @Test
  void packetsCarryTheirClockAndALostOneLeavesAMark() throws IOException {
    String pairs = ARRAY + " output_bits=8";
    Packets packets = new Packets(Designs.array(pairs));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int n = 0; n < 6; n++) {
      Register register =
          (n == 1 ? Register.droppedMarker(12) : Register.at(0, new long[] {1 << n}))
              .withTime(100 + 10 * n);
      byte[] packet = packets.write(register, n, 0);
      bytes.write(packet, n == 3 ? 2 : 0, packet.length - (n == 3 ? 2 : 0));
    }
    assertThat(HexFormat.of().formatHex(bytes.toByteArray()))
        .startsWith("6400000000000100a9000000");
    assertThat(rows(decode(pairs, bytes.toByteArray())))
        .containsExactly(
            "100,0,0,1,1,unique,1",
            "110,,,,,dropped,",
            "120,2,0,1,1,unique,1",
            "121,,,,,dropped,",
            "140,4,0,1,1,unique,1",
            "150,5,0,1,1,unique,1");
  }
}

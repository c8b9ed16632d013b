package squats.io.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.Packets;
import squats.testing.Designs;

class PortReaderTest {
  private static final String SMALL = "samples=3 events=1 levels=2 codebook.bits=12";
  private static final String ILA =
      "Sample in Buffer,Sample in Window,TRIGGER,u/s_axis_tdata[7:0],u/m_axis_tdata[15:0],u/m_axis_tvalid,u/m_axis_tready,u/m_axis_tlast\nRadix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX,HEX,HEX,HEX\n";
  private static final List<Register> FRAME =
      List.of(register(0x123, false), register(0xabc, true));

  @Test
  void stallsAndIdleClocksAreNoTransfers() {
    assertThat(
            read(
                SMALL,
                ILA
                    + "0,0,1,00,0fff,0,1,1\n1,1,0,00,0123,1,0,0\n2,2,0,00,0123,1,1,0\n3,3,0,00,0abc,1,1,1\n4,4,0,00,0001,1,1,0\n"))
        .containsExactly(FRAME, List.of(new Register(new long[1], true, false, true)));
  }

  @Test
  void withAClockColumnOnlyRisingEdgesCount() {
    assertThat(
            read(
                SMALL,
                """
        Groups:
        top|m_axis_tdata[15..0] = top|m_axis_tdata[15], top|m_axis_tdata[14]

        Data:
        time unit: ns, aclk, top|m_axis_tdata[15..0], top|m_axis_tvalid, top|m_axis_tready, top|m_axis_tlast,
        0, X, XXXXh, X, X, X,
        1, 1, 0123h, 1, 1, 0,
        2, 0, 0123h, 1, 1, 0,
        3, 1, 0ABCh, 1, 1, 1,
        4, 0, 0ABCh, 1, 1, 1,
        5, X, XXXXh, X, X, X,
        """))
        .containsExactly(FRAME);
  }

  @Test
  void singleBitsOfANarrowOutputBecomePackets() {
    String design = SMALL + " output_bits=8";
    StringBuilder csv =
        new StringBuilder(
            "; Channels (10/16): tvalid, tready"
                + IntStream.range(0, 8)
                    .mapToObj(bit -> ", tdata" + bit)
                    .collect(Collectors.joining())
                + "\n; Samplerate: 1 MHz\nlogic"
                + ",logic".repeat(9)
                + "\n");
    for (int part = 0; part < 2; part++) {
      for (byte value : new Packets(Designs.model(design)).write(FRAME.get(part), 0, part)) {
        csv.append("1,1")
            .append(
                IntStream.range(0, 8)
                    .mapToObj(bit -> "," + (value >> bit & 1))
                    .collect(Collectors.joining()))
            .append('\n');
      }
    }
    assertThat(read(design, csv.toString())).containsExactly(FRAME);
  }

  @Test
  void userBitZeroIsOverflow() {
    assertThat(
            read(SMALL + " overflow=flag", "TDATA[15:8];TDATA[7:0];TVALID;TUSER[0:0]\n0a;bc;1;1\n"))
        .containsExactly(List.of(new Register(new long[] {0xabc}, true, true, false)));
  }

  @Test
  void whatCannotBeKnownIsRefused() {
    Map.of(
            "tdata,tvalid,tready\n0123,1,1\n",
            "lacks tlast",
            "tdata,tvalid,tlast\n0123,1,1\n0123,1,1\n",
            ":3: the same beat twice",
            "tdata,tvalid,tlast\n291,1,1\n",
            "without a radix row",
            "tdata[7:0],tvalid,tlast\n23,1,1\n",
            "12 bits of tdata",
            "a_tdata,b_tdata,a_tvalid\n0,0,0\n",
            "several tdata",
            ILA + "0,0,1,00,f123,1,1,1\n",
            ":3: tdata is wider",
            ILA + "0,0,1,00,01",
            ":3: has 5 fields",
            ILA + "0,0,1,00,0123,1,1,1\n1,0,1,00,0123,1,1,1\n",
            ":4: clocks are missing")
        .forEach(
            (csv, message) ->
                assertThatThrownBy(() -> read(SMALL, csv))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  private static Register register(long bits, boolean last) {
    return new Register(new long[] {bits}, last, false, false);
  }

  private static List<List<Register>> read(String design, String csv) {
    Model model = Designs.model(design);
    try (Input input = Designs.input(csv.getBytes(UTF_8));
        FrameSource source = FrameSource.open(input, model)) {
      return Stream.generate(source::next).takeWhile(frame -> !frame.isEmpty()).toList();
    }
  }
}

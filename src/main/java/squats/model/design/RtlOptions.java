package squats.model.design;

import java.util.List;

/**
 * Choices that shape the hardware and change no codeword.
 *
 * @param fifoDepth the registers that the output FIFO holds; 0 for none
 * @param twoClocks whether the FIFO's far side runs on {@code m_aclk}
 * @param outputBits the width of a framed output; 0 for a register in one beat
 * @param packetRegisters the registers that one packet has room for
 * @param correctFlips the flipped bits in a packet that its check bits can correct
 * @param registeredReady whether {@code s_axis_tready} comes from a flip-flop
 * @param presencePort whether a network's output says which sensors are in each register
 * @param timescale whether each Verilog file has the directive
 */
public record RtlOptions(
    Reset reset,
    Rom rom,
    int fifoDepth,
    boolean twoClocks,
    int outputBits,
    int packetRegisters,
    int correctFlips,
    boolean frameSync,
    boolean registeredReady,
    boolean presencePort,
    boolean controlled,
    Timestamp timestamp,
    boolean timescale) {
  public static final int MAX_FIFO_DEPTH = 1 << 16;
  public static final int MAX_PACKET_REGISTERS = 255;
  public static final int MAX_CORRECT_FLIPS = 255;
  public static final int MAX_CASE_WORDS = 1 << 16;

  /** How {@code aresetn} acts. */
  public enum Reset {
    SYNC,
    ASYNC
  }

  /** How a stored codebook is written: a memory with an image, or a case statement. */
  public enum Rom {
    IMAGE,
    CASE
  }

  /** Whether each packet has its frame's time. */
  public boolean stamped() {
    return timestamp != Timestamp.NONE;
  }

  /** Whether that is always T times the frame's number. */
  public boolean evenlyStamped() {
    return timestamp == Timestamp.COUNT && !frameSync;
  }

  public boolean asyncReset() {
    return reset == Reset.ASYNC;
  }

  public static RtlOptions of(Settings settings) {
    int depth = settings.count(Key.FIFO_DEPTH, 0, MAX_FIFO_DEPTH, 0);
    if (depth == 1 || Integer.bitCount(depth) > 1) {
      throw settings.wrong(Key.FIFO_DEPTH, "0 or a power of two from 2 to " + MAX_FIFO_DEPTH);
    }
    boolean twoClocks = settings.count(Key.CLOCKS, 1, 2, 1) == 2;
    if (twoClocks && depth == 0) {
      throw settings.refuse(
          Key.CLOCKS, "two clocks are crossed in the FIFO; set rtl.fifo_depth too");
    }
    int outputBits = settings.count(Key.OUTPUT_BITS, 0, 64, 0);
    if (!List.of(0, 8, 16, 32, 64).contains(outputBits)) {
      throw settings.wrong(Key.OUTPUT_BITS, "8, 16, 32 or 64, or 0 for a register in one beat");
    }
    int correctFlips = settings.count(Key.CORRECT_FLIPS, 0, MAX_CORRECT_FLIPS, 0);
    if (correctFlips > 0 && outputBits == 0) {
      throw settings.refuse(Key.CORRECT_FLIPS, "protects packets; set rtl.output_bits too");
    }
    int packetRegisters = settings.count(Key.PACKET_REGISTERS, 1, MAX_PACKET_REGISTERS, 1);
    if (packetRegisters > 1 && outputBits == 0) {
      throw settings.refuse(Key.PACKET_REGISTERS, "fills packets; set rtl.output_bits too");
    }
    if (settings.flag(Key.PRESENCE_PORT) && !Network.of(settings).distributed()) {
      throw settings.refuse(Key.PRESENCE_PORT, "needs several sensors; set network.sensors");
    }
    return new RtlOptions(
        settings.choice(Key.RESET, Reset.SYNC),
        settings.choice(Key.ROM, Rom.IMAGE),
        depth,
        twoClocks,
        outputBits,
        packetRegisters,
        correctFlips,
        settings.flag(Key.FRAME_SYNC),
        settings.flag(Key.REGISTERED_READY),
        settings.flag(Key.PRESENCE_PORT),
        Intake.of(settings).controlled(),
        Timestamp.of(settings),
        !settings.has(Key.TIMESCALE) || settings.flag(Key.TIMESCALE));
  }
}

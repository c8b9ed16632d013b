package squats.io.dump;

import java.util.Optional;
import squats.model.encode.RegisterStream;
import squats.util.Bits;
import squats.util.Names;

/**
 * The limit on one frame's registers. A frame is decoded whole, since its status is on its first
 * row.
 */
final class LongFrames {
  private static final double SHARE_OF_HEAP = 0.8;
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private LongFrames() {}

  /** Why a frame cannot go on past this many registers. */
  static Optional<String> fault(RegisterStream stream, int registers) {
    long bytesEach = 150 + 8L * Bits.longs(stream.bits()) + 28L * stream.frame().events();
    return (double) (registers * bytesEach) <= SHARE_OF_HEAP * (double) HEAP
        ? Optional.empty()
        : Optional.of(
            Names.format(
                "this frame has over %,d register(s), which is the limit for Java's heap of %,d MB; give it more with SQUATS_JAVA_OPTS=-Xmx%dm, or use shorter frames",
                registers, HEAP >> 20, 4 * (HEAP >> 20)));
  }
}

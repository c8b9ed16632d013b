package squats.io.safe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A stream whose bytes are made a piece at a time. */
public abstract class Pieces extends InputStream {
  private ByteBuffer piece = ByteBuffer.allocate(0);

  /** The next bytes, which may be none; null after the last. */
  protected abstract @Nullable ByteBuffer next() throws IOException;

  @Override
  public final int read() throws IOException {
    return filled() ? piece.get() & 0xff : -1;
  }

  @Override
  public final int read(byte[] into, int at, int most) throws IOException {
    if (most == 0) {
      return 0;
    }
    if (!filled()) {
      return -1;
    }
    int count = Math.min(most, piece.remaining());
    piece.get(into, at, count);
    return count;
  }

  private boolean filled() throws IOException {
    while (!piece.hasRemaining()) {
      ByteBuffer next = next();
      if (next == null) {
        return false;
      }
      piece = next;
    }
    return true;
  }
}

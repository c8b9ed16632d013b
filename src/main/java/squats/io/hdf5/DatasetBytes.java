package squats.io.hdf5;

import io.jhdf.Constants;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.CompactDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Pieces;

/** The elements of a dataset with at most two long axes, read a slice at a time. */
public final class DatasetBytes {
  private static final int USUAL_BYTES = 1 << 20;
  private static final int MOST_BYTES = 1 << 26;

  private final String name;
  private final Hdf5Object dataset;
  private final DataLayoutMessage layout;
  private final @Nullable Chunks chunks;
  private final long[] axes;
  private final int size;

  /** Refuses a dataset that is empty, or packed in a way that is not read. */
  public DatasetBytes(String name, Hdf5Object dataset) {
    this.name = name;
    this.dataset = dataset;
    layout = dataset.has(DataLayoutMessage.class).orElseThrow();
    axes = dataset.axes().length == 0 ? new long[] {1} : dataset.axes();
    size = dataset.type().getSize();
    chunks =
        layout instanceof CompactDataLayoutMessage || layout instanceof ContiguousDataLayoutMessage
            ? null
            : new Chunks(dataset, layout);
    if ((chunks != null && chunks.isEmpty())
        || (layout instanceof ContiguousDataLayoutMessage plain
            && plain.getAddress() == Constants.UNDEFINED_ADDRESS)) {
      throw new InputException(name, "holds no samples in this file");
    }
  }

  /**
   * Starts a pass.
   *
   * @param transposed whether the first axis runs fastest
   */
  public InputStream open(boolean transposed) {
    return new Pass(transposed);
  }

  private final class Pass extends Pieces {
    private final boolean transposed;

    /** The axis along which the slices follow each other. */
    private final int along;

    private final long across;
    private long done;

    Pass(boolean transposed) {
      int[] longer = IntStream.range(0, axes.length).filter(axis -> axes[axis] > 1).toArray();
      this.transposed = transposed && longer.length == 2;
      along = longer.length == 0 ? 0 : longer[this.transposed ? 1 : 0];
      across = LongStream.of(axes).reduce(1, Math::multiplyExact) / axes[along];
    }

    @Override
    protected @Nullable ByteBuffer next() {
      return done == axes[along]
          ? null
          : Hdf5Object.guarded(
              name,
              () -> {
                int count = (int) Math.min(axes[along] - done, step());
                ByteBuffer slice = slice(count);
                done += count;
                return transposed ? transposed(slice, count) : slice;
              });
    }

    /** Whole chunks if they fit, since each slice unpacks all that it touches. */
    private long step() {
      long chunk = chunks == null ? 1 : chunks.length(along);
      long bytes = across * size;
      if (bytes > MOST_BYTES) {
        throw new InputException(name, "one row is past the limit of 64 MiB");
      }
      return Math.min(MOST_BYTES / bytes, Math.max(1, USUAL_BYTES / bytes / chunk) * chunk);
    }

    private ByteBuffer slice(int count) {
      if (chunks != null) {
        long[] offset = new long[axes.length];
        offset[along] = done;
        return chunks.slice(
            offset,
            IntStream.range(0, axes.length)
                .map(axis -> axis == along ? count : (int) axes[axis])
                .toArray());
      }
      if (!transposed) {
        return run(done * across, (int) (count * across));
      }
      ByteBuffer slice = ByteBuffer.allocate((int) (count * across * size));
      LongStream.range(0, across).forEach(row -> slice.put(run(row * axes[along] + done, count)));
      return slice.flip();
    }

    /** Elements that lie side by side in a dataset without chunks. */
    private ByteBuffer run(long first, int count) {
      return layout instanceof ContiguousDataLayoutMessage plain
          ? dataset.file().readBufferFromAddress(plain.getAddress() + first * size, count * size)
          : ((CompactDataLayoutMessage) layout)
              .getDataBuffer()
              .slice((int) first * size, count * size);
    }

    private ByteBuffer transposed(ByteBuffer slice, int count) {
      byte[] turned = new byte[slice.remaining()];
      for (int row = 0; row < across; row++) {
        for (int column = 0; column < count; column++) {
          slice.get(turned, (int) (column * across + row) * size, size);
        }
      }
      return ByteBuffer.wrap(turned);
    }
  }
}

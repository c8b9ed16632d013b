package squats.io.recording;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.CompactDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Pieces;

/** The elements of an HDF5 dataset with at most two long axes, read a slice at a time. */
final class DatasetBytes extends Pieces {
  private static final int USUAL_BYTES = 1 << 20;
  private static final int MOST_BYTES = 1 << 26;

  private final String name;
  private final DatasetBase dataset;
  private final long[] axes;
  private final int size;
  private final boolean transposed;

  /** The axis along which the slices follow each other. */
  private final int along;

  private final long across;
  private long done;

  /**
   * @param transposed whether the first axis runs fastest
   */
  DatasetBytes(String name, DatasetBase dataset, boolean transposed) {
    this.name = name;
    this.dataset = dataset;
    axes = dataset.isScalar() ? new long[] {1} : dataset.getDimensionsAsLong();
    size = dataset.getDataType().getSize();
    int[] longer = IntStream.range(0, axes.length).filter(axis -> axes[axis] > 1).toArray();
    this.transposed = transposed && longer.length == 2;
    along = longer.length == 0 ? 0 : longer[this.transposed ? 1 : 0];
    across = LongStream.of(axes).reduce(1, Math::multiplyExact) / axes[along];
  }

  @Override
  protected @Nullable ByteBuffer next() {
    if (done == axes[along]) {
      return null;
    }
    try {
      boolean whole = dataset instanceof CompactDataset || dataset.isScalar();
      int count = (int) (whole ? axes[along] : Math.min(axes[along] - done, step()));
      ByteBuffer slice = whole ? dataset.getDataBuffer() : slice(count);
      done += count;
      return transposed ? transposed(slice, count) : slice;
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw Failures.inLibrary(name, Hdf5.KIND, e);
    }
  }

  /** Whole chunks if they fit, since each slice unpacks all that it touches. */
  private long step() {
    long chunk =
        dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions()[along] : 1;
    long bytes = across * size;
    if (bytes > MOST_BYTES) {
      throw new InputException(name, "one row is past the limit of 64 MiB");
    }
    return Math.min(MOST_BYTES / bytes, Math.max(1, USUAL_BYTES / bytes / chunk) * chunk);
  }

  private ByteBuffer slice(int count) {
    long[] offset = new long[axes.length];
    offset[along] = done;
    int[] shape =
        IntStream.range(0, axes.length)
            .map(axis -> axis == along ? count : (int) axes[axis])
            .toArray();
    return dataset instanceof ChunkedDatasetBase chunked
        ? new Chunks(name, chunked).slice(offset, shape)
        : dataset.getSliceDataBuffer(offset, shape);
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

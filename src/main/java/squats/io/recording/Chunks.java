package squats.io.recording;

import io.jhdf.Utils;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.DataLayoutMessage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.ArrayUtils;
import squats.error.InputException;

/**
 * Puts a slice of an HDF5 dataset together from its chunks. The library's own way gives zeros for a
 * chunk that it does not find, and numbers the chunks of a dataset that can grow as if it could
 * not.
 */
final class Chunks {
  private static final int IMPLICIT = 2;
  private static final int EXTENSIBLE_ARRAY = 4;

  private final String name;
  private final ChunkedDatasetBase dataset;
  private final int[] chunk;
  private final int size;

  /** How the file lists the chunks; 0 for the tree of older files. */
  private final int index;

  Chunks(String name, ChunkedDatasetBase dataset) {
    this.name = name;
    this.dataset = dataset;
    chunk = dataset.getChunkDimensions();
    size = dataset.getDataType().getSize();
    index =
        dataset.getHeader().getMessageOfType(DataLayoutMessage.class)
                instanceof DataLayoutMessage.ChunkedDataLayoutMessageV4 layout
            ? layout.getIndexingType()
            : 0;
  }

  /** The elements of a box, with the last axis running fastest. */
  ByteBuffer slice(long[] offset, int[] shape) {
    byte[] slice = new byte[bytes(shape)];
    visit(slice, offset, shape, new long[chunk.length], 0);
    return ByteBuffer.wrap(slice);
  }

  private void visit(byte[] slice, long[] offset, int[] shape, long[] corner, int axis) {
    if (axis == chunk.length) {
      copy(read(corner), slice, offset, shape, corner, 0, 0, 0);
      return;
    }
    for (corner[axis] = offset[axis] / chunk[axis] * chunk[axis];
        corner[axis] < offset[axis] + shape[axis];
        corner[axis] += chunk[axis]) {
      visit(slice, offset, shape, corner, axis + 1);
    }
  }

  private void copy(
      byte[] data,
      byte[] slice,
      long[] offset,
      int[] shape,
      long[] corner,
      int axis,
      int from,
      int to) {
    long first = Math.max(corner[axis], offset[axis]);
    int count = (int) (Math.min(corner[axis] + chunk[axis], offset[axis] + shape[axis]) - first);
    int source = from * chunk[axis] + (int) (first - corner[axis]);
    int target = to * shape[axis] + (int) (first - offset[axis]);
    if (axis + 1 == chunk.length) {
      System.arraycopy(data, source * size, slice, target * size, count * size);
      return;
    }
    for (int n = 0; n < count; n++) {
      copy(data, slice, offset, shape, corner, axis + 1, source + n, target + n);
    }
  }

  private byte[] read(long[] corner) {
    int[] key =
        LongStream.of(
                index >= IMPLICIT && index <= EXTENSIBLE_ARRAY
                    ? asTheLibraryCounts(corner)
                    : corner)
            .mapToInt(Math::toIntExact)
            .toArray();
    try {
      dataset.getRawChunkBuffer(key);
    } catch (HdfException e) {
      throw new InputException(
          name,
          "its part at "
              + Arrays.toString(corner)
              + " was never written, or is stored in a way that cannot be read; save the samples as a dataset of fixed size, or choose another with --member");
    }
    byte[] data = dataset.getDecompressedChunk(key);
    if (data.length != bytes(chunk)) {
      throw new HdfException("a chunk has the wrong length");
    }
    return data;
  }

  /**
   * A file numbers its chunks by the dataset's greatest shape, with an unlimited axis as the
   * slowest.
   */
  private long[] asTheLibraryCounts(long[] corner) {
    long[] greatest = dataset.getMaxSize();
    int slowest = index == EXTENSIBLE_ARRAY ? Math.max(0, ArrayUtils.indexOf(greatest, -1L)) : 0;
    long number = corner[slowest] / chunk[slowest];
    for (int axis = 0; axis < chunk.length; axis++) {
      if (axis != slowest) {
        number =
            Math.multiplyExact(number, (greatest[axis] + chunk[axis] - 1) / chunk[axis])
                + corner[axis] / chunk[axis];
      }
    }
    return Utils.chunkIndexToChunkOffset(number, chunk, dataset.getDimensionsAsLong());
  }

  private int bytes(int[] shape) {
    return IntStream.of(shape).reduce(size, Math::multiplyExact);
  }
}

package squats.io.hdf5;

import io.jhdf.Constants;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ImplicitChunkIndex;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.ArrayUtils;

/** Puts a slice of a dataset together from its chunks. */
final class Chunks {
  private final HdfBackingStorage file;
  private final int[] chunk;
  private final int size;
  private final Filters filters;

  /** The chunks along each axis that their numbers leave room for, and the slowest axis. */
  private final long[] room;

  private final int slowest;

  private final Map<Long, Chunk> byNumber = new HashMap<>();

  Chunks(Hdf5Object dataset, DataLayoutMessage layout) {
    file = dataset.file();
    size = dataset.type().getSize();
    filters =
        new Filters(
            dataset
                .has(FilterPipelineMessage.class)
                .map(FilterPipelineMessage::getFilters)
                .orElse(List.of()));
    long[] axes = dataset.axes();
    chunk =
        Arrays.copyOf(
            layout instanceof ChunkedDataLayoutMessageV4 newer
                ? newer.getChunkDimensions()
                : ((ChunkedDataLayoutMessage) layout).getChunkDimensions(),
            axes.length);
    int index = layout instanceof ChunkedDataLayoutMessageV4 newer ? newer.getIndexingType() : 0;
    // An array of chunks is numbered by the greatest shape, with an unlimited axis as the slowest.
    boolean array =
        index >= ChunkedDataLayoutMessageV4.IMPLICIT_INDEX
            && index <= ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX;
    long[] greatest =
        array && dataset.space().isMaxSizesPresent() ? dataset.space().getMaxSizes() : axes;
    slowest = Math.max(0, ArrayUtils.indexOf(greatest, -1L));
    room =
        IntStream.range(0, axes.length)
            .mapToLong(axis -> (greatest[axis] + chunk[axis] - 1) / chunk[axis])
            .toArray();
    DatasetInfo shape =
        array
            ? new DatasetInfo(
                bytes(chunk),
                new long[] {LongStream.of(room).reduce(1, Math::multiplyExact)},
                new int[] {1})
            : new DatasetInfo(bytes(chunk), axes, chunk);
    for (Chunk one : list(layout, shape)) {
      long[] corner = one.getChunkOffset();
      if (one.getAddress() != Constants.UNDEFINED_ADDRESS
          && (array
              || IntStream.range(0, axes.length).allMatch(axis -> corner[axis] < axes[axis]))) {
        byNumber.put(array ? corner[0] : number(corner), one);
      }
    }
  }

  boolean isEmpty() {
    return byNumber.isEmpty();
  }

  int length(int axis) {
    return chunk[axis];
  }

  /** The elements of a box, with the last axis running fastest. */
  ByteBuffer slice(long[] offset, int[] shape) {
    byte[] slice = new byte[bytes(shape)];
    visit(slice, offset, shape, new long[chunk.length], 0);
    return ByteBuffer.wrap(slice);
  }

  private Collection<Chunk> list(DataLayoutMessage layout, DatasetInfo shape) {
    if (!(layout instanceof ChunkedDataLayoutMessageV4 newer)) {
      long tree = ((ChunkedDataLayoutMessage) layout).getBTreeAddress();
      return tree == Constants.UNDEFINED_ADDRESS
          ? List.of()
          : BTreeV1.createDataBTree(file, tree, chunk.length).getChunks();
    }
    long at = newer.getAddress();
    if (at == Constants.UNDEFINED_ADDRESS) {
      return List.of();
    }
    return switch (newer.getIndexingType()) {
      case ChunkedDataLayoutMessageV4.SINGLE_CHUNK_INDEX ->
          new SingleChunkIndex(newer, shape).getAllChunks();
      case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX ->
          new ImplicitChunkIndex(at, shape).getAllChunks();
      case ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX ->
          ChunkArray.read(file, at, false, bytes(chunk));
      case ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX ->
          ChunkArray.read(file, at, true, bytes(chunk));
      default -> new BTreeIndex(file, at, shape).getAllChunks();
    };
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
    Chunk found = byNumber.get(number(corner));
    if (found == null) {
      throw new Unsupported(
          "its part at "
              + Arrays.toString(corner)
              + " was never written; save only the part that was, or choose another dataset with --member");
    }
    byte[] data =
        filters.undo(
            file.readBufferFromAddress(found.getAddress(), found.getSize()).array(),
            found.getFilterMask());
    if (data.length != bytes(chunk)) {
      throw new HdfException("a chunk has the wrong length");
    }
    return data;
  }

  private long number(long[] corner) {
    long number = corner[slowest] / chunk[slowest];
    for (int axis = 0; axis < chunk.length; axis++) {
      if (axis != slowest) {
        number = Math.multiplyExact(number, room[axis]) + corner[axis] / chunk[axis];
      }
    }
    return number;
  }

  private int bytes(int[] shape) {
    return IntStream.of(shape).reduce(size, Math::multiplyExact);
  }
}

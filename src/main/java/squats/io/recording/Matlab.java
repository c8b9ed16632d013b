package squats.io.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;
import squats.io.safe.Pieces;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/**
 * Reads the arrays of a MATLAB file of version 5 to 7, also those in structs and cells. They are
 * held in memory.
 */
final class Matlab {
  private static final int MAX_DEPTH = 32;
  private static final int NUMBERS_AT_ONCE = 8192;

  private final Input input;
  private final ReadOptions options;
  private final Bundle bundle;

  private Matlab(Input input, ReadOptions options) {
    this.input = input;
    this.options = options;
    bundle = new Bundle(input, "MATLAB", options);
  }

  static boolean recognises(String head) {
    return head.startsWith("MATLAB 5.0")
        || head.startsWith("\0\1IM", 124)
        || head.startsWith("\1\0MI", 124);
  }

  static SampleTable open(Input input, ReadOptions options) {
    Matlab reader = new Matlab(input, options);
    String variable =
        options.member() == null ? "" : options.member().replaceFirst("(?s)[.({].*", "");
    try (InputStream in = input.open()) {
      MatElements.check(input);
      MatFile file =
          Mat5.newReader(Sources.wrapInputStream(in))
              .setBufferAllocator(new OnHeap())
              .disableSubsystemProcessing()
              .setEntryFilter(
                  header ->
                      variable.isEmpty()
                          || header.getName().equals(variable)
                          || reader.bundle.wants(header.getName()))
              .readMat();
      file.getEntries().forEach(entry -> reader.visit(entry.getName(), entry.getValue(), 0));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw Failures.inLibrary(input.name(), "a MATLAB file", e);
    }
    return reader.bundle.done();
  }

  private void visit(String path, Array array, int depth) {
    int count = array.getNumElements();
    if (array instanceof Struct struct && depth < MAX_DEPTH) {
      for (int n = 0; n < count && !struct.getFieldNames().isEmpty(); n++) {
        for (String field : struct.getFieldNames()) {
          visit(
              path + (count == 1 ? "" : "(" + (n + 1) + ")") + "." + field,
              struct.get(field, n),
              depth + 1);
        }
      }
    } else if (array instanceof Cell cell && depth < MAX_DEPTH) {
      for (int n = 0; n < count; n++) {
        visit(path + "{" + (n + 1) + "}", cell.get(n), depth + 1);
      }
    } else if (!bundle.wants(path)) {
      return;
    } else if (array instanceof Matrix matrix && !matrix.isComplex()) {
      bundle.offer(path, () -> table(path, matrix));
    } else {
      bundle.skip(
          path,
          array instanceof Matrix
              ? "is complex; save its real part or its magnitude"
              : "is no array of numbers; of a table or a timeseries, save the numbers alone");
    }
  }

  private SampleTable table(String path, Matrix matrix) {
    ArrayShape shape =
        ArrayShape.of(input, IntStream.of(matrix.getDimensions()).asLongStream().toArray())
            .upright();
    boolean byRows = shape.byRows(options);
    char kind =
        matrix.getType() == MatlabType.Int64
            ? 'i'
            : matrix.getType() == MatlabType.UInt64 ? 'u' : 'f';
    Input named = input.member(path, InputStream::nullInputStream);
    return shape.table(
        named.derived(() -> new Numbers(named.name(), matrix, shape, byRows, kind)),
        "array",
        new SampleType(kind, Long.BYTES, ByteOrder.LITTLE_ENDIAN),
        0,
        byRows,
        options);
  }

  /** A matrix's numbers as 64 bits each, row by row or column by column. */
  private static final class Numbers extends Pieces {
    private final String name;
    private final Matrix matrix;
    private final ArrayShape shape;
    private final boolean byRows;
    private final char kind;
    private long done;

    Numbers(String name, Matrix matrix, ArrayShape shape, boolean byRows, char kind) {
      this.name = name;
      this.matrix = matrix;
      this.shape = shape;
      this.byRows = byRows;
      this.kind = kind;
    }

    @Override
    protected @Nullable ByteBuffer next() {
      int count = (int) Math.min(NUMBERS_AT_ONCE, shape.first() * shape.second() - done);
      ByteBuffer piece = ByteBuffer.allocate(count * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
      try {
        for (int i = 0; i < count; i++, done++) {
          int row = (int) (byRows ? done / shape.second() : done % shape.first());
          int column = (int) (byRows ? done % shape.second() : done / shape.first());
          int index = (int) (row + column * shape.first());
          if (kind == 'f') {
            piece.putDouble(
                matrix instanceof Sparse
                    ? matrix.getDouble(index % matrix.getNumRows(), index / matrix.getNumRows())
                    : matrix.getDouble(index));
          } else {
            piece.putLong(matrix.getLong(index));
          }
        }
      } catch (RuntimeException e) {
        throw Failures.inLibrary(name, "a MATLAB array", e);
      }
      return count == 0 ? null : piece.flip();
    }
  }

  /** Keeps the arrays within the memory that Java was given. */
  private static final class OnHeap implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // The garbage collector does that.
    }
  }
}

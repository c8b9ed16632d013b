package squats.io.hdf5;

import com.ning.compress.lzf.LZFException;
import com.ning.compress.lzf.impl.VanillaChunkDecoder;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.DeflatePipelineFilter;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import net.jpountz.lz4.LZ4Factory;
import org.apache.commons.io.EndianUtils;
import squats.util.Names;

/** Undoes a dataset's filters. Only those are known that are tested on files which h5py wrote. */
record Filters(List<FilterInfo> filters) {
  private static final int MODULUS = 0xffff;

  /** Takes a chunk and the filter's settings, by the filter's registered number. */
  private static final Map<Integer, BiFunction<byte[], int[], byte[]>> TESTED =
      Map.of(
          1, new DeflatePipelineFilter()::decode,
          2, new ByteShuffleFilter()::decode,
          3, (chunk, settings) -> fletcher32(chunk),
          32_000, Filters::lzf,
          32_004, (chunk, settings) -> lz4(chunk));

  private static final Map<Integer, String> UNNAMED =
      Map.of(4, "szip", 5, "nbit", 6, "scaleoffset");

  Filters {
    for (FilterInfo filter : filters) {
      if (!TESTED.containsKey(filter.getId())) {
        throw new Unsupported(
            Names.format(
                "is packed with the filter %s (number %d), and squats reads only gzip, LZF, LZ4, shuffle and Fletcher32; %s",
                Names.quote(
                    UNNAMED.getOrDefault(
                        filter.getId(), filter.getName().replaceFirst("(?s);.*", ""))),
                filter.getId(),
                Unsupported.SAVE_AGAIN));
      }
    }
  }

  /** A chunk can skip any of them. */
  byte[] undo(byte[] chunk, BitSet skipped) {
    byte[] data = chunk;
    for (int n = filters.size() - 1; n >= 0; n--) {
      if (!skipped.get(n)) {
        data =
            Objects.requireNonNull(TESTED.get(filters.get(n).getId()))
                .apply(data, filters.get(n).getData());
      }
    }
    return data;
  }

  private static byte[] fletcher32(byte[] chunk) {
    byte[] data = Arrays.copyOf(chunk, chunk.length - Integer.BYTES);
    long sum = 0;
    long sums = 0;
    for (int at = 0; at < data.length; at += 2) {
      sum =
          (sum + ((data[at] & 0xff) << 8) + (at + 1 < data.length ? data[at + 1] & 0xff : 0))
              % MODULUS;
      sums = (sums + sum) % MODULUS;
    }
    long stored = EndianUtils.readSwappedUnsignedInteger(chunk, data.length);
    if ((stored & 0xffff) % MODULUS != sum || (stored >>> 16) % MODULUS != sums) {
      throw new HdfFilterException("a chunk's checksum is wrong");
    }
    return data;
  }

  /** This and the next use the plain decoders, since Java 24 and later warn about the others. */
  private static byte[] lzf(byte[] chunk, int[] settings) {
    byte[] data = new byte[settings[2]];
    try {
      new VanillaChunkDecoder().decodeChunk(chunk, 0, chunk.length, data, 0, data.length);
    } catch (LZFException e) {
      throw new HdfFilterException("a chunk does not unpack", e);
    }
    return data;
  }

  /** The whole length and a block's, then each block after its own length. */
  private static byte[] lz4(byte[] chunk) {
    ByteBuffer in = ByteBuffer.wrap(chunk);
    byte[] data = new byte[Math.toIntExact(in.getLong())];
    int block = in.getInt();
    for (int at = 0; at < data.length; at += block) {
      int packed = in.getInt();
      int size = Math.min(block, data.length - at);
      if (packed == size) {
        System.arraycopy(chunk, in.position(), data, at, size);
      } else if (LZ4Factory.safeInstance()
              .safeDecompressor()
              .decompress(chunk, in.position(), packed, data, at, size)
          != size) {
        throw new HdfFilterException("a chunk does not unpack");
      }
      in.position(in.position() + packed);
    }
    return data;
  }
}

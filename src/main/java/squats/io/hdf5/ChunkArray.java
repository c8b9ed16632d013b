package squats.io.hdf5;

import io.jhdf.Constants;
import io.jhdf.Utils;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.indexing.ChunkImpl;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Lists the chunks in a fixed or an extensible array, as the HDF5 format's appendix C lays them
 * out. jHDF's own readers of these fail on an array with gaps, which any dataset has that may still
 * grow along a second axis.
 */
final class ChunkArray {
  /** A block's signature, version and client. */
  private static final int PREFIX_BYTES = 6;

  private static final int CHECKSUM_BYTES = 4;
  private static final int STATISTICS = 6;

  private final HdfBackingStorage file;
  private final int addressBytes;
  private final int chunkBytes;
  private final List<Chunk> chunks = new ArrayList<>();
  private int entryBytes;
  private int pageEntries;

  private ChunkArray(HdfBackingStorage file, int chunkBytes) {
    this.file = file;
    this.chunkBytes = chunkBytes;
    addressBytes = file.getSizeOfOffsets();
  }

  /** Each chunk has its number as its only offset. */
  static List<Chunk> read(
      HdfBackingStorage file, long address, boolean extensible, int chunkBytes) {
    ChunkArray array = new ChunkArray(file, chunkBytes);
    if (extensible) {
      array.extensible(address);
    } else {
      array.fixed(address);
    }
    return array.chunks;
  }

  private void fixed(long address) {
    ByteBuffer header = block(address, PREFIX_BYTES, 2L + file.getSizeOfLengths() + addressBytes);
    entryBytes = unsigned(header);
    pageEntries = 1 << unsigned(header);
    long count = Utils.readBytesAsUnsignedLong(header, file.getSizeOfLengths());
    long data = address(header);
    int prefix = PREFIX_BYTES + addressBytes;
    if (data != Constants.UNDEFINED_ADDRESS && count <= pageEntries) {
      entries(block(data, prefix, count * entryBytes), 0, count);
    } else if (data != Constants.UNDEFINED_ADDRESS) {
      long mapBytes = (pages(count) + 7) / 8;
      pages(
          data + prefix + mapBytes + CHECKSUM_BYTES,
          block(data, prefix, mapBytes).slice(),
          0,
          0,
          count);
    }
  }

  private void extensible(long address) {
    ByteBuffer header =
        block(
            address, PREFIX_BYTES, 6L + (long) STATISTICS * file.getSizeOfLengths() + addressBytes);
    entryBytes = unsigned(header);
    int numberBits = unsigned(header);
    int direct = unsigned(header);
    int leastEntries = unsigned(header);
    int leastBlocks = unsigned(header);
    pageEntries = 1 << unsigned(header);
    long top = address(header.position(header.limit() - addressBytes));
    if (top == Constants.UNDEFINED_ADDRESS) {
      return;
    }
    // Level n has 2^(n/2) blocks. The top block lists those of the first levels, and then the
    // levels.
    int levels = 1 + numberBits - Integer.numberOfTrailingZeros(leastEntries);
    int listed = 2 * Integer.numberOfTrailingZeros(leastBlocks);
    ByteBuffer index =
        block(
            top,
            PREFIX_BYTES + addressBytes,
            (long) direct * entryBytes + (2L * (leastBlocks - 1) + levels - listed) * addressBytes);
    entries(index, 0, direct);
    int prefix = PREFIX_BYTES + addressBytes + (numberBits + 7) / 8;
    long first = direct;
    for (int level = 0; level < levels; level++) {
      long blocks = 1L << (level / 2);
      long count = (long) leastEntries << ((level + 1) / 2);
      long at = level < listed ? top : address(index);
      if (at != Constants.UNDEFINED_ADDRESS) {
        long mapBytes = count > pageEntries ? blocks * ((pages(count) + 7) / 8) : 0;
        ByteBuffer list =
            level < listed ? index : block(at, prefix, mapBytes + blocks * addressBytes);
        ByteBuffer written = Utils.createSubBuffer(list, (int) mapBytes);
        for (long n = 0; n < blocks; n++) {
          long data = address(list);
          if (data != Constants.UNDEFINED_ADDRESS && mapBytes == 0) {
            entries(block(data, prefix, count * entryBytes), first + n * count, count);
          } else if (data != Constants.UNDEFINED_ADDRESS) {
            pages(
                data + prefix + CHECKSUM_BYTES,
                written,
                n * pages(count),
                first + n * count,
                count);
          }
        }
      }
      first += blocks * count;
    }
  }

  private long pages(long count) {
    return (count + pageEntries - 1) / pageEntries;
  }

  /** A long block's pages follow it. A bit for each, the highest first, says if it was written. */
  private void pages(long address, ByteBuffer written, long firstBit, long first, long count) {
    for (long page = 0; page < pages(count); page++) {
      long bit = firstBit + page;
      long held = Math.min(pageEntries, count - page * pageEntries);
      if ((written.get((int) (bit / 8)) & (0x80 >> (bit % 8))) != 0) {
        entries(
            block(
                address + page * ((long) pageEntries * entryBytes + CHECKSUM_BYTES),
                0,
                held * entryBytes),
            first + page * pageEntries,
            held);
      }
    }
  }

  /** An entry is an address, and for a filtered chunk its size and the filters that it skips. */
  private void entries(ByteBuffer block, long first, long count) {
    for (long n = 0; n < count; n++) {
      long at = address(block);
      boolean filtered = entryBytes > addressBytes;
      int size =
          filtered
              ? Utils.readBytesAsUnsignedInt(block, entryBytes - addressBytes - Integer.BYTES)
              : chunkBytes;
      BitSet skipped = BitSet.valueOf(new long[] {filtered ? block.getInt() : 0});
      if (at != Constants.UNDEFINED_ADDRESS) {
        chunks.add(new ChunkImpl(at, size, new long[] {first + n}, skipped));
      }
    }
  }

  /** What lies between a block's prefix and its checksum. */
  private ByteBuffer block(long address, int prefix, long bytes) {
    if (bytes < 0 || bytes > file.size()) {
      throw new HdfException("a list of chunks is longer than the file");
    }
    return ObjectMessages.checked(
        file.readBufferFromAddress(address, Math.toIntExact(prefix + bytes + CHECKSUM_BYTES)),
        prefix);
  }

  private long address(ByteBuffer block) {
    return Utils.readBytesAsUnsignedLong(block, addressBytes);
  }

  private static int unsigned(ByteBuffer block) {
    return Byte.toUnsignedInt(block.get());
  }
}

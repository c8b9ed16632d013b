package squats.io.recording;

import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.Filter;
import java.util.Arrays;
import org.apache.commons.io.EndianUtils;

/** Checks the sum that HDF5 can put after each chunk. The library's own filter passes over it. */
final class Fletcher32 implements Filter {
  private static final int MODULUS = 0xffff;

  @Override
  public int getId() {
    return 3;
  }

  @Override
  public String getName() {
    return "fletcher32";
  }

  @Override
  public byte[] decode(byte[] chunk, int[] settings) {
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
}

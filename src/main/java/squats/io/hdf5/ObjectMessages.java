package squats.io.hdf5;

import io.jhdf.Utils;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.Message;
import io.jhdf.object.message.ObjectHeaderContinuationMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Splits an object's header into its messages, so that an odd attribute spoils only itself. */
final class ObjectMessages {
  private static final int EXTERNAL_FILES = 7;
  private static final int VIRTUAL_LAYOUT = 3;
  private static final int SHARED = 2;
  private static final int SIGNATURE_BYTES = 4;
  private static final int CHECKSUM_BYTES = 4;
  private static final int OLD_PREFIX_BYTES = 16;

  /** Flags of a header of version 2. */
  private static final int HAS_ORDER = 4;

  private static final int HAS_LIMITS = 16;
  private static final int HAS_TIMES = 32;

  private final HdfBackingStorage file;
  private final List<Message> messages = new ArrayList<>();
  private final Set<Long> visited = new HashSet<>();
  private boolean old;
  private boolean ordered;

  private ObjectMessages(HdfBackingStorage file) {
    this.file = file;
  }

  static List<Message> read(HdfBackingStorage file, long address) {
    return new ObjectMessages(file).header(address, true);
  }

  private List<Message> header(long address, boolean mayShare) {
    ByteBuffer start = bytes(address, OLD_PREFIX_BYTES);
    old = start.get(0) == 1;
    Deque<ByteBuffer> blocks = new ArrayDeque<>();
    if (old) {
      blocks.add(bytes(address + OLD_PREFIX_BYTES, start.getInt(8)));
    } else {
      int flags = start.get(SIGNATURE_BYTES + 1);
      ordered = (flags & HAS_ORDER) != 0;
      int at =
          SIGNATURE_BYTES
              + 2
              + ((flags & HAS_TIMES) != 0 ? 16 : 0)
              + ((flags & HAS_LIMITS) != 0 ? 4 : 0);
      int width = 1 << (flags & 3);
      int size = Utils.readBytesAsUnsignedInt(bytes(address + at, width), width);
      blocks.add(checked(bytes(address, at + width + size + CHECKSUM_BYTES), at + width));
    }
    int prefix = old ? 8 : ordered ? 6 : 4;
    while (!blocks.isEmpty()) {
      for (ByteBuffer block = blocks.remove(); block.remaining() >= prefix; ) {
        int type = Utils.readBytesAsUnsignedInt(block, old ? 2 : 1);
        int size = Utils.readBytesAsUnsignedInt(block, 2);
        byte flags = block.get();
        block.position(block.position() + prefix - (old ? 5 : 4));
        take(type, flags, Utils.createSubBuffer(block, size), mayShare).ifPresent(blocks::add);
      }
    }
    return messages;
  }

  /** Gives the next block, if the message points to one. */
  private Optional<ByteBuffer> take(int type, byte flags, ByteBuffer body, boolean mayShare) {
    try {
      Message message =
          (flags & SHARED) != 0 && mayShare ? shared(type, body) : parse(type, flags, body);
      if (message instanceof ObjectHeaderContinuationMessage more
          && visited.add(more.getOffset())) {
        ByteBuffer block = bytes(more.getOffset(), more.getLength());
        return Optional.of(old ? block : checked(block, SIGNATURE_BYTES));
      }
      messages.add(message);
    } catch (RuntimeException e) {
      if (type != AttributeMessage.MESSAGE_TYPE) {
        throw e;
      }
    }
    return Optional.empty();
  }

  private Message parse(int type, byte flags, ByteBuffer body) {
    boolean layout = type == DataLayoutMessage.MESSAGE_TYPE && body.get(0) >= 4;
    if (type == EXTERNAL_FILES || (layout && body.get(1) == VIRTUAL_LAYOUT)) {
      throw new Unsupported("has its samples in other files or datasets; name one of those");
    }
    if (layout && body.get(0) == 5) {
      // HDF5 2.0 only widened the chunks' sizes, and each index states their width.
      body.put(0, (byte) 4);
    }
    ByteBuffer whole = ByteBuffer.allocate(4 + body.remaining()).order(ByteOrder.LITTLE_ENDIAN);
    whole.put((byte) type).putShort((short) body.remaining()).put(flags).put(body);
    return Message.readObjectHeaderV2Message(whole.flip(), file, false);
  }

  /** A message that lies in another object, as a named type does. */
  private Message shared(int type, ByteBuffer body) {
    if (body.get(0) == 1 || (body.get(0) == 3 && body.get(1) != 2)) {
      throw new Unsupported("has its description in a shared table; " + Unsupported.SAVE_AGAIN);
    }
    long address = Utils.readBytesAsUnsignedLong(body.position(2), file.getSizeOfOffsets());
    return new ObjectMessages(file)
        .header(address, false).stream()
            .filter(message -> message.getMessageType() == type)
            .findFirst()
            .orElseThrow(() -> new HdfException("a named type is missing"));
  }

  private ByteBuffer bytes(long address, int count) {
    if (count > file.size()) {
      throw new HdfException("a header is longer than the file");
    }
    return file.readBufferFromAddress(address, count);
  }

  /** A block from {@code start} up to its checksum, which must be right. */
  static ByteBuffer checked(ByteBuffer block, int start) {
    ChecksumUtils.validateChecksum(block);
    return block.limit(block.capacity() - CHECKSUM_BYTES).position(start);
  }
}

package squats.io.hdf5;

import io.jhdf.Constants;
import io.jhdf.FractalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.HdfFile;
import io.jhdf.LocalHeap;
import io.jhdf.SymbolTableEntry;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.Message;
import io.jhdf.object.message.SymbolTableMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;

/** A group, a dataset or a named type. */
public final class Hdf5Object {
  /** netCDF's attribute for the values that mark a missing sample. */
  public static final String MISSING = "missing_value";

  private static final String KIND = "an HDF5 file";
  private static final int SOFT_LINK = 2;

  private final HdfBackingStorage file;
  private final long address;
  private final List<Message> messages;

  private Hdf5Object(HdfBackingStorage file, long address) {
    this.file = file;
    this.address = address;
    messages = ObjectMessages.read(file, address);
  }

  /** The file's top group. The file is closed with the input. */
  public static Hdf5Object root(Input input) {
    Path path = input.file();
    return guarded(
        input.name(),
        () -> {
          HdfFile whole = new HdfFile(path);
          input.onClose(whole::close);
          if (whole.size() < whole.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()) {
            throw new InputException(input.name(), "is " + KIND + " that is cut short");
          }
          return new Hdf5Object(whole.getHdfBackingStorage(), whole.getAddress());
        });
  }

  /** Turns whatever fails in reading into a refusal of that place. */
  public static <T> T guarded(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e;
    } catch (Unsupported e) {
      throw new InputException(place, String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw Failures.inLibrary(place, KIND, e);
    }
  }

  /** Another object of the same file. */
  public Hdf5Object at(long other) {
    return new Hdf5Object(file, other);
  }

  /** The same for every path to it. */
  public long address() {
    return address;
  }

  public boolean isGroup() {
    return has(SymbolTableMessage.class).isPresent() || has(LinkInfoMessage.class).isPresent();
  }

  public boolean isDataset() {
    return has(DataLayoutMessage.class).isPresent();
  }

  /** The addresses of a group's members, by name. A link to elsewhere has none. */
  public Map<String, OptionalLong> members() {
    Map<String, OptionalLong> members = new TreeMap<>();
    for (SymbolTableMessage table : all(SymbolTableMessage.class)) {
      ByteBuffer names = new LocalHeap(file, table.getLocalHeapAddress()).getDataBuffer();
      for (long node :
          BTreeV1.createGroupBTree(file, table.getBTreeAddress()).getChildAddresses()) {
        for (SymbolTableEntry entry :
            new GroupSymbolTableNode(file, node).getSymbolTableEntries()) {
          members.put(
              Utils.readUntilNull(names.position(entry.getLinkNameOffset())),
              entry.getCacheType() == SOFT_LINK
                  ? OptionalLong.empty()
                  : OptionalLong.of(entry.getObjectHeaderAddress()));
        }
      }
    }
    List<LinkMessage> links = new ArrayList<>(all(LinkMessage.class));
    for (LinkInfoMessage many : all(LinkInfoMessage.class)) {
      if (many.getBTreeNameIndexAddress() != Constants.UNDEFINED_ADDRESS) {
        FractalHeap heap = new FractalHeap(file, many.getFractalHeapAddress());
        new BTreeV2<LinkNameForIndexedGroupRecord>(file, many.getBTreeNameIndexAddress())
            .getRecords()
            .forEach(
                name ->
                    links.add(
                        LinkMessage.fromBuffer(heap.getId(name.getId()), file.getSuperblock())));
      }
    }
    for (LinkMessage link : links) {
      members.put(
          link.getLinkName(),
          link.getLinkType() == LinkMessage.LinkType.HARD
              ? OptionalLong.of(link.getHardLinkAddress())
              : OptionalLong.empty());
    }
    return members;
  }

  /** The attributes that hold one number or one text, by name; {@link #MISSING} may be a list. */
  public Map<String, Object> settings() {
    Map<String, Object> settings = new TreeMap<>();
    all(AttributeMessage.class).forEach(attribute -> ifReadable(() -> put(attribute, settings)));
    for (AttributeInfoMessage many : all(AttributeInfoMessage.class)) {
      if (many.getFractalHeapAddress() != Constants.UNDEFINED_ADDRESS) {
        FractalHeap heap = new FractalHeap(file, many.getFractalHeapAddress());
        for (AttributeNameForIndexedAttributesRecord name :
            new BTreeV2<AttributeNameForIndexedAttributesRecord>(
                    file, many.getAttributeNameBTreeAddress())
                .getRecords()) {
          ifReadable(
              () ->
                  put(
                      new AttributeMessage(heap.getId(name.getHeapId()), file, name.getFlags()),
                      settings));
        }
      }
    }
    return settings;
  }

  /** A dataset's lengths; none for a single number. */
  public long[] axes() {
    return space().getDimensionsAsLong().clone();
  }

  /** That of a dataset's elements. */
  public DataType type() {
    return has(DataTypeMessage.class).orElseThrow().getDataType();
  }

  HdfBackingStorage file() {
    return file;
  }

  DataSpace space() {
    return has(DataSpaceMessage.class).orElseThrow().getDataSpace();
  }

  <T extends Message> Optional<T> has(Class<T> type) {
    return all(type).stream().findFirst();
  }

  private <T extends Message> List<T> all(Class<T> type) {
    return messages.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private void put(AttributeMessage attribute, Map<String, Object> settings) {
    ByteBuffer bytes = attribute.getDataBuffer();
    if (bytes != null && attribute.getDataSpace().getTotalLength() == 1) {
      settings.put(
          attribute.getName(),
          DatasetReader.readDataset(attribute.getDataType(), bytes, new int[0], file));
    } else if (bytes != null && attribute.getName().equals(MISSING)) {
      Object marks =
          DatasetReader.readDataset(
              attribute.getDataType(), bytes, attribute.getDataSpace().getDimensions(), file);
      settings.put(
          MISSING,
          IntStream.range(0, Array.getLength(marks)).mapToObj(n -> Array.get(marks, n)).toList());
    }
  }

  private static void ifReadable(Runnable attribute) {
    try {
      attribute.run();
    } catch (RuntimeException e) {
      // An attribute that the library cannot read is neither a number nor a text.
    }
  }
}

package squats.io.recording;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;
import squats.util.Names;

/**
 * Finds the datasets of an HDF5 file, which MATLAB 7.3 and netCDF 4 files are too. Links are never
 * followed.
 */
final class Hdf5 {
  static final String KIND = "an HDF5 file";

  private static final String SIGNATURE = (char) 0x89 + "HDF\r\n\032\n";
  private static final int MAX_DEPTH = 32;
  private static final Pattern MATLAB_NUMBERS =
      Pattern.compile("double|single|logical|u?int\\d+|struct");

  private final Input input;
  private final ReadOptions options;
  private final boolean matlab;
  private final Bundle bundle;
  private final Set<Long> visited = new HashSet<>();

  private Hdf5(Input input, ReadOptions options, boolean matlab) {
    this.input = input;
    this.options = options;
    this.matlab = matlab;
    bundle = new Bundle(input, matlab ? "MATLAB 7.3" : "HDF5", options);
  }

  /** The signature may follow a block of the user's own. */
  static boolean recognises(String head) {
    return head.startsWith("MATLAB 7.3")
        || IntStream.of(0, 512, 1024, 2048, 4096).anyMatch(at -> head.startsWith(SIGNATURE, at));
  }

  static SampleTable open(Input input, String head, ReadOptions options) {
    Hdf5 reader = new Hdf5(input, options, head.startsWith("MATLAB 7.3"));
    Path path = input.file();
    FilterManager.addFilter(new Fletcher32());
    try {
      HdfFile file = new HdfFile(path);
      input.onClose(file::close);
      if (file.size() < file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()) {
        throw new InputException(input.name(), "is " + KIND + " that is cut short");
      }
      reader.visit(file, "", 0);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw Failures.inLibrary(input.name(), KIND, e);
    }
    return reader.bundle.done();
  }

  private void visit(Node node, String path, int depth) {
    Map<String, Attribute> attributes = node.isLink() ? Map.of() : node.getAttributes();
    Attribute kind = attributes.get("MATLAB_class");
    boolean foreign =
        (kind != null && !MATLAB_NUMBERS.matcher(String.valueOf(kind.getData())).matches())
            || attributes.containsKey("MATLAB_sparse")
            || attributes.containsKey("MATLAB_empty");
    attributes.forEach(
        (name, attribute) -> {
          if (StatedRates.isRate(name)
              && attribute.isScalar()
              && attribute.getData() instanceof Number number) {
            bundle.rates().add(path, number.doubleValue(), unit(attributes, name + "_"));
          }
        });
    if (node instanceof Group group && !foreign && depth < MAX_DEPTH) {
      if (visited.add(group.getAddress())) {
        new TreeMap<>(group.getChildren())
            .forEach(
                (name, child) -> {
                  if (!(matlab && name.startsWith("#"))) {
                    visit(
                        child,
                        path.isEmpty() ? name : path + (matlab ? "." : "/") + name,
                        depth + 1);
                  }
                });
      }
    } else if (!bundle.wants(path)) {
      return;
    } else if (node instanceof DatasetBase dataset && !foreign) {
      bundle.offer(
          path,
          unit(attributes, ""),
          () -> table(input.member(path, InputStream::nullInputStream), dataset));
    } else {
      bundle.skip(path, node.isLink() ? "is a link" : "is no plain array of numbers");
    }
  }

  /** What an attribute such as {@code units} or {@code rate_unit} says; else nothing. */
  private static String unit(Map<String, Attribute> attributes, String prefix) {
    return attributes.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().equalsIgnoreCase(prefix + "unit")
                    || entry.getKey().equalsIgnoreCase(prefix + "units"))
        .map(entry -> String.valueOf(entry.getValue().getData()))
        .findFirst()
        .orElse("");
  }

  private SampleTable table(Input named, DatasetBase dataset) {
    long[] axes = dataset.getDimensionsAsLong().clone();
    if (matlab) {
      ArrayUtils.reverse(axes);
    }
    ArrayShape shape = matlab ? ArrayShape.of(named, axes).upright() : ArrayShape.of(named, axes);
    if (dataset.isEmpty()) {
      throw new InputException(named.name(), "holds no samples in this file");
    }
    if (dataset.getDataType() instanceof CompoundDataType compound
        && !matlab
        && Math.min(shape.first(), shape.second()) == 1) {
      return records(named, dataset, compound, shape);
    }
    SampleType type =
        type(dataset.getDataType())
            .orElseThrow(() -> new InputException(named.name(), "holds no plain numbers"));
    boolean byRows = shape.byRows(options);
    // MATLAB writes its axes in the opposite order.
    return shape.table(
        named.derived(() -> new DatasetBytes(named.name(), dataset, byRows == matlab)),
        "array",
        type,
        0,
        byRows,
        options);
  }

  private static SampleTable records(
      Input named, DatasetBase dataset, CompoundDataType compound, ArrayShape shape) {
    List<RowLayout.Field> fields = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (CompoundDataType.CompoundDataMember member : compound.getMembers()) {
      type(member.getDataType())
          .filter(
              type ->
                  member.getDimensionSize() == null
                      || IntStream.of(member.getDimensionSize()).allMatch(size -> size <= 1))
          .ifPresentOrElse(
              type -> fields.add(new RowLayout.Field(member.getName(), type, member.getOffset())),
              () ->
                  notes.add(
                      "the field " + Names.quote(member.getName()) + ", which is no plain number"));
    }
    return new BinaryTable(
        named.derived(() -> new DatasetBytes(named.name(), dataset, false)),
        "records",
        RowLayout.of(named, fields, compound.getSize()),
        0,
        shape.first() * shape.second(),
        notes);
  }

  private static Optional<SampleType> type(DataType type) {
    int bits = 8 * type.getSize();
    if (type instanceof EnumDataType named) {
      return type(named.getBaseType());
    }
    if (type instanceof FixedPoint whole && whole.getBitPrecision() == bits) {
      return Optional.of(
              new SampleType(whole.isSigned() ? 'i' : 'u', type.getSize(), whole.getByteOrder()))
          .filter(SampleType::supported);
    }
    boolean ieee =
        type instanceof FloatingPoint real
            && real.getMantissaSize() == Map.of(16, 10, 32, 23, 64, 52).getOrDefault(bits, -1);
    return ieee
        ? Optional.of(new SampleType('f', type.getSize(), ((FloatingPoint) type).getByteOrder()))
        : Optional.empty();
  }
}

package squats.io.recording;

import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import squats.error.InputException;
import squats.io.hdf5.DatasetBytes;
import squats.io.hdf5.Hdf5Object;
import squats.io.safe.Input;
import squats.util.Names;

/**
 * Finds the datasets of an HDF5 file, which MATLAB 7.3 and netCDF 4 files are too. Links are never
 * followed.
 */
final class Hdf5 {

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
    Hdf5Object root = Hdf5Object.root(input);
    reader.visit(() -> root, "", 0);
    return reader.bundle.done();
  }

  /** What cannot be read is passed over, with the cause. */
  private void visit(Supplier<Hdf5Object> source, String path, int depth) {
    Input named = path.isEmpty() ? input : input.member(path, InputStream::nullInputStream);
    Hdf5Object object;
    Map<String, Object> settings;
    Map<String, OptionalLong> members;
    try {
      object = Hdf5Object.guarded(named.name(), source);
      settings = Hdf5Object.guarded(named.name(), object::settings);
      members = Hdf5Object.guarded(named.name(), object::members);
    } catch (InputException e) {
      if (path.isEmpty()) {
        throw e;
      }
      if (options.lies(path) || bundle.wants(path)) {
        bundle.skip(path, e);
      }
      return;
    }
    boolean foreign =
        !MATLAB_NUMBERS
                .matcher(settings.getOrDefault("MATLAB_class", "double").toString())
                .matches()
            || settings.containsKey("MATLAB_sparse")
            || settings.containsKey("MATLAB_empty");
    settings.forEach(
        (name, value) -> {
          if (StatedRates.isRate(name) && value instanceof Number number) {
            bundle.rates().add(path, number.doubleValue(), unit(settings, name + "_"));
          }
        });
    if (object.isGroup() && !foreign && depth < MAX_DEPTH) {
      (visited.add(object.address()) ? members : Map.<String, OptionalLong>of())
          .forEach(
              (name, address) -> {
                String inner = path.isEmpty() ? name : path + (matlab ? "." : "/") + name;
                if (address.isEmpty()) {
                  if (bundle.wants(inner)) {
                    bundle.skip(inner, "is a link");
                  }
                } else if (!(matlab && name.startsWith("#"))) {
                  visit(() -> object.at(address.getAsLong()), inner, depth + 1);
                }
              });
    } else if (!bundle.wants(path)) {
      return;
    } else if (object.isDataset() && !foreign) {
      bundle.offer(
          path,
          unit(settings, ""),
          () ->
              Hdf5Object.guarded(
                  named.name(), () -> conventions(table(named, object), path, settings)));
    } else {
      bundle.skip(
          path,
          settings.containsKey("MATLAB_sparse")
              ? "is a sparse matrix; save full(matrix), or save it with -v7"
              : "is no plain array of numbers");
    }
  }

  /** netCDF's attributes mark missing samples, and say what the stored numbers stand for. */
  private static SampleTable conventions(
      BinaryTable table, String path, Map<String, Object> settings) {
    List<String> notes = new ArrayList<>();
    List<Double> missing = new ArrayList<>();
    settings.forEach(
        (name, value) -> {
          if (List.of("_FillValue", Hdf5Object.MISSING).contains(name)) {
            (value instanceof List<?> several ? several : List.of(value))
                .forEach(mark -> missing.addAll(stored(mark)));
          } else if (List.of("scale_factor", "add_offset").contains(name)) {
            notes.add(
                Names.format(
                    "the %s %s of %s: its samples are read as they are stored",
                    name, Names.quote(value.toString()), Names.quote(path)));
          }
        });
    return table.with(missing, notes);
  }

  /** The samples that a mark stands for. Its floats may be wider or narrower than the samples'. */
  private static List<Double> stored(Object mark) {
    if (mark instanceof Double wide) {
      return List.of(wide, (double) wide.floatValue());
    }
    return mark instanceof Number number
        ? List.of(number.doubleValue(), Double.parseDouble(number.toString()))
        : List.of();
  }

  /** What an attribute such as {@code units} or {@code rate_unit} says; else nothing. */
  private static String unit(Map<String, Object> settings, String prefix) {
    return settings.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().equalsIgnoreCase(prefix + "unit")
                    || entry.getKey().equalsIgnoreCase(prefix + "units"))
        .map(entry -> entry.getValue().toString())
        .findFirst()
        .orElse("");
  }

  private BinaryTable table(Input named, Hdf5Object dataset) {
    long[] axes = dataset.axes();
    if (matlab) {
      ArrayUtils.reverse(axes);
    }
    ArrayShape shape = matlab ? ArrayShape.of(named, axes).upright() : ArrayShape.of(named, axes);
    DatasetBytes bytes = new DatasetBytes(named.name(), dataset);
    if (dataset.type() instanceof CompoundDataType compound
        && !matlab
        && Math.min(shape.first(), shape.second()) == 1) {
      return records(named, bytes, compound, shape);
    }
    SampleType type =
        type(dataset.type())
            .orElseThrow(() -> new InputException(named.name(), "holds no plain numbers"));
    boolean byRows = shape.byRows(options);
    // MATLAB writes its axes in the opposite order.
    return shape.table(
        named.derived(() -> bytes.open(byRows == matlab)), "array", type, 0, byRows, options);
  }

  private static BinaryTable records(
      Input named, DatasetBytes bytes, CompoundDataType compound, ArrayShape shape) {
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
        named.derived(() -> bytes.open(false)),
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

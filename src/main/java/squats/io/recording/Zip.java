package squats.io.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.safe.Pieces;

/**
 * Reads the files of a zip archive, or the arrays of an {@code .npz} file, without unpacking it.
 */
final class Zip {
  private static final Pattern NO_SAMPLES =
      Pattern.compile(
          "(?is)(.*/)?(readme|licen[cs]e|notice)[^/]*|.*\\.(md|pdf|png|jpe?g|bmp|gif|svg|html?|xml|json|ya?ml|toml|ini|cfg|set|log|py|m)");
  private static final Pattern HIDDEN = Pattern.compile("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*)");

  private Zip() {}

  static boolean recognises(String head) {
    return head.startsWith("PK\3\4") || head.startsWith("PK\5\6");
  }

  static SampleTable open(Input input, ReadOptions options) {
    ZipFile zip = zip(input);
    List<? extends ZipEntry> entries =
        zip.stream()
            .filter(entry -> !entry.isDirectory() && !HIDDEN.matcher(entry.getName()).matches())
            .toList();
    List<String> names = entries.stream().map(ZipEntry::getName).toList();
    Signatures.ofArchive(names)
        .ifPresent(
            known -> {
              throw new InputException(input.name(), known);
            });
    if (Set.copyOf(names).size() < names.size()) {
      throw new InputException(input.name(), "has two files of the same name; pack it again");
    }
    boolean arrays =
        options.raw() == null
            && !names.isEmpty()
            && names.stream().allMatch(name -> name.endsWith(".npy"));
    Bundle bundle = new Bundle(input, arrays ? ".npz" : "zip", options);
    for (ZipEntry entry : entries) {
      String path = arrays ? entry.getName().replaceFirst("\\.npy$", "") : entry.getName();
      if (!bundle.wants(path)) {
        continue;
      }
      Input member = input.member(path, () -> new Checked(zip.getInputStream(entry), entry));
      if (arrays) {
        if (!Npy.recognises(Formats.head(member))) {
          throw new InputException(member.name(), "is no .npy array");
        }
        bundle.offer(path, () -> Npy.open(member, options));
      } else if (NO_SAMPLES.matcher(path).matches() && !path.equals(options.member())) {
        bundle.skip(path, "is no recording by its name");
      } else {
        bundle.add(path, file(member, options, names.size() > 1 && options.member() == null));
      }
    }
    return arrays
        ? Formats.timed(input, NamedTime.of(input, bundle.done(), options), options)
        : bundle.done();
  }

  private static SampleTable file(Input member, ReadOptions options, boolean amongOthers) {
    try {
      if (recognises(Formats.head(member))) {
        throw new InputException(
            member.name(), "is an archive inside an archive; unpack the outer one");
      }
      return Formats.open(member, options.inside());
    } catch (InputException e) {
      throw amongOthers
          ? new InputException(
              String.valueOf(e.getMessage()).replaceFirst("\\.?$", ""),
              "to read another file of the archive, name it with --member")
          : e;
    }
  }

  private static ZipFile zip(Input input) {
    try {
      // Only names that are not marked as UTF-8 are read in this encoding, and it takes any byte.
      ZipFile zip = new ZipFile(input.file().toFile(), ISO_8859_1);
      input.onClose(() -> IOUtils.closeQuietly(zip));
      return zip;
    } catch (IOException e) {
      throw new InputException(
          input.name(),
          "is a zip archive that is cut, damaged, locked or packed in an unusual way ("
              + e.getMessage()
              + ")");
    }
  }

  /** A file of the archive, which must match its checksum. */
  private static final class Checked extends Pieces {
    private final InputStream in;
    private final ZipEntry entry;
    private final CRC32 sum = new CRC32();

    Checked(InputStream in, ZipEntry entry) {
      this.in = in;
      this.entry = entry;
    }

    @Override
    protected @Nullable ByteBuffer next() throws IOException {
      byte[] piece = in.readNBytes(1 << 16);
      sum.update(piece);
      if (piece.length < 1 << 16 && sum.getValue() != entry.getCrc()) {
        throw new ZipException("it is damaged, since its checksum is wrong");
      }
      return piece.length == 0 ? null : ByteBuffer.wrap(piece);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}

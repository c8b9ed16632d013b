package squats.io.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.model.array.ArrayDesign;
import squats.model.array.ArrayModel;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.encode.Model;
import squats.model.family.ArrayRules;
import squats.model.family.DesignRules;
import squats.model.family.Keys;
import squats.model.family.Models;
import squats.util.Names;

/** Reads and writes design files. */
public final class DesignFile {
  public static final int MAX_CHARACTERS = 1 << 20;
  public static final int MAX_NESTING = 32;

  private static final Pattern STRINGS_AND_COMMENTS =
      Pattern.compile("\"[^\"\\\\]*+\"|'[^']*+'|#.*");

  private final String source;
  private final Map<Key, Object> values = new HashMap<>();
  private final Map<Key, Integer> lines = new HashMap<>();
  private final List<InputException> faults = new ArrayList<>();

  private DesignFile(String source) {
    this.source = source;
  }

  /** Draws the design's codebook, or reads it from beside the design file. */
  public static Model model(Design design, Path designFile) {
    return Models.of(
        design,
        shape -> {
          try (Input input = beside(designFile, design.settings())) {
            return CodebookCsv.read(input, shape);
          }
        });
  }

  /** Makes the array's wiring, or reads it from beside the design file. */
  public static ArrayModel model(ArrayDesign design, Path designFile) {
    return ArrayRules.model(
        design,
        () -> {
          try (Input input = beside(designFile, design.settings())) {
            return WiringCsv.read(input, design);
          }
        });
  }

  private static Input beside(Path designFile, Settings settings) {
    String name = settings.text(Key.FILE);
    if (name.indexOf(0) >= 0 || !Files.isRegularFile(designFile.resolveSibling(name))) {
      throw settings.refuse(
          Key.FILE,
          "there is no file " + Names.quote(name) + "; the path is relative to the design file");
    }
    return Input.of(designFile.resolveSibling(name));
  }

  /** Parses a design file, which may be an array's. */
  public static Settings settings(Input input) {
    TomlParseResult toml = parse(input);
    if (toml.hasErrors()) {
      throw invalid(input, toml.errors().get(0));
    }
    DesignFile file = new DesignFile(input.name());
    file.collect("", toml);
    Settings settings = new Settings(input.name(), file.values, file.lines);
    DesignRules.checkFormat(settings);
    if (!file.faults.isEmpty()) {
      throw file.faults.get(0);
    }
    return settings;
  }

  /** Valid settings as a design file, in tables and without comments. */
  public static String text(Settings settings) {
    StringBuilder text = new StringBuilder();
    String table = "";
    for (Key key : Keys.all().stream().filter(settings::has).toList()) {
      text.append(key.table().equals(table) ? "" : "\n[" + key.table() + "]\n");
      text.append(key.path().substring(key.path().indexOf('.') + 1))
          .append(" = ")
          .append(toml(settings.required(key, "")))
          .append('\n');
      table = key.table();
    }
    return text.toString();
  }

  private static String toml(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(DesignFile::toml).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text ? "\"" + Toml.tomlEscape(text) + '"' : value.toString();
  }

  private static TomlParseResult parse(Input input) {
    try {
      return Toml.parse(text(input));
    } catch (TomlParseError error) {
      // The parser lists most errors, but throws those in a table's name.
      throw invalid(input, error);
    } catch (AssertionError e) {
      // Where Java's assertions are on, the parser fails one on an escape that is cut short.
      throw new InputException(input.name(), "not valid TOML; check its escape sequences");
    } catch (StackOverflowError e) {
      // Strings that span lines can hide the depth from the count below.
      throw new InputException(
          input.name(), "brackets nest deeper than the limit of " + MAX_NESTING);
    }
  }

  private static InputException invalid(Input input, TomlParseError error) {
    return new InputException(
        input.name() + ":" + error.position().line(), "not valid TOML: " + error.getMessage());
  }

  /** The file's text, within limits that keep the TOML parser's time and recursion small. */
  private static String text(Input input) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    try (Lines in = new Lines(input)) {
      for (String line = in.next(); line != null; line = in.next()) {
        text.append(line).append('\n');
        if (text.length() > MAX_CHARACTERS) {
          throw in.refuse("a design file holds at most 1 MiB; is this the right file?");
        }
        String structure = STRINGS_AND_COMMENTS.matcher(line).replaceAll("");
        int dots = 0;
        for (int i = 0; i < structure.length(); i++) {
          char c = structure.charAt(i);
          dots = c == ',' || c == '=' ? 0 : dots + (c == '.' ? 1 : 0);
          if (dots > MAX_NESTING) {
            throw in.refuse("a dotted key nests deeper than the limit of " + MAX_NESTING);
          }
          depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
          if (depth > MAX_NESTING) {
            throw in.refuse("brackets nest deeper than the limit of " + MAX_NESTING);
          }
        }
      }
    }
    return text.toString();
  }

  private void collect(String prefix, TomlTable table) {
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      String path = prefix + entry.getKey().toLowerCase(Locale.ROOT);
      int line = Objects.requireNonNull(table.inputPositionOf(List.of(entry.getKey()))).line();
      Key key = Keys.named(path).orElse(null);
      if (key != null) {
        Integer earlier = lines.put(key, line);
        if (earlier != null) {
          faults.add(
              new InputException(
                  source + ":" + line, path + " is also set in line " + earlier + "; keep one"));
        }
        values.put(key, plain(entry.getValue()));
      } else if (entry.getValue() instanceof TomlTable inner
          && prefix.isEmpty()
          && (!inner.isEmpty() || isTable(path))) {
        collect(path + ".", inner);
      } else {
        faults.add(
            new InputException(
                source + ":" + line,
                isTable(path)
                    ? path + " must be a table; start it with [" + path + "]"
                    : Keys.unknown(path)));
      }
    }
  }

  private static boolean isTable(String name) {
    return Keys.all().stream().anyMatch(key -> key.table().equals(name) && !name.isEmpty());
  }

  private static Object plain(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(DesignFile::plain).toList();
    }
    return value instanceof TomlTable table ? Map.of("a table with", table.keySet()) : value;
  }
}

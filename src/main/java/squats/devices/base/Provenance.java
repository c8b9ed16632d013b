package squats.devices.base;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.util.Names;

/** What made a report: the program with its version, and its arguments. */
public record Provenance(String version, List<String> arguments) {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  /** The command line, quoted for a shell. */
  public String command() {
    return Stream.concat(Stream.of("squats"), arguments.stream().map(Provenance::quote))
        .collect(Collectors.joining(" "));
  }

  private static String quote(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    // HTML cannot carry control characters, so they are spelled out.
    return CONTROL
        .matcher("'" + word.replace("'", "'\\''") + "'")
        .replaceAll(
            c -> Matcher.quoteReplacement(Names.format("'$'\\x%02x''", (int) c.group().charAt(0))));
  }
}

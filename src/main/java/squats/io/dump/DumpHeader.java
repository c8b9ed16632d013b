package squats.io.dump;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.io.text.Lines;
import squats.model.design.Settings;
import squats.model.family.ArrayRules;
import squats.util.Names;

/** The first comment of a register dump, for any design. */
final class DumpHeader {
  static final String START = "squats-dump";

  private static final Pattern HEADER =
      Pattern.compile(START + "\\s+format=(\\d{1,9})\\b(?:\\s+fingerprint=(\\w+)\\s+bits=\\d+|.*)");

  private DumpHeader() {}

  /**
   * Refuses a header that is damaged, late or of another design, and returns its format.
   *
   * @param first whether no header and no register came before it
   */
  static int check(Lines lines, String text, boolean first, String fingerprint, Settings design) {
    Matcher header = HEADER.matcher(text);
    int format = header.matches() ? Integer.parseInt(header.group(1)) : 0;
    if (format > ArrayDumpWriter.FORMAT) {
      throw lines.refuse(
          "the dump has format "
              + format
              + ", but this release reads format "
              + ArrayDumpWriter.FORMAT
              + "; upgrade squats");
    }
    if (format == 0 || header.group(2) == null) {
      throw lines.refuse("the header is damaged");
    }
    if (!first) {
      throw lines.refuse("a second dump starts here; decode each from a file of its own");
    }
    boolean ofArray = format == ArrayDumpWriter.FORMAT;
    if (ofArray != ArrayRules.describe(design)) {
      throw lines.refuse(
          ofArray
              ? "the dump is of an array, and " + design.source() + " is none"
              : "the dump is of another design: " + design.source() + " is an array");
    }
    if (!header.group(2).equals(fingerprint)) {
      throw lines.refuse(
          "the dump is of another design: its fingerprint is "
              + Names.quote(header.group(2))
              + ", and that of "
              + design.source()
              + " is \""
              + fingerprint
              + "\"");
    }
    return format;
  }
}

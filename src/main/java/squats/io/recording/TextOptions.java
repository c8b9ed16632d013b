package squats.io.recording;

import org.jspecify.annotations.Nullable;
import squats.io.text.Radix;

/**
 * What the user says about a text file; null leaves a question to the reader.
 *
 * @param skip the number of lines before the samples
 */
public record TextOptions(
    @Nullable Separator separator,
    @Nullable Mark decimal,
    @Nullable Radix radix,
    @Nullable Integer skip) {
  public static final TextOptions NONE = new TextOptions(null, null, null, null);

  /** What stands between cells, in the order that settles a tie. */
  public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    SPACE(' ');

    final char character;

    Separator(char character) {
      this.character = character;
    }
  }

  /** What stands before a number's fraction. */
  public enum Mark {
    POINT('.'),
    COMMA(',');

    final char character;

    Mark(char character) {
      this.character = character;
    }
  }

  int skipped() {
    return skip == null ? 0 : skip;
  }
}

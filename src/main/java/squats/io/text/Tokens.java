package squats.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;

/** The words of a waveform, whatever lines they stand on. */
final class Tokens implements AutoCloseable {
  private static final int MOST_KEPT = 16;

  private final Lines lines;
  private StringTokenizer words = new StringTokenizer("");

  Tokens(Lines lines) {
    this.lines = lines;
  }

  /** The next word, or null after the last. */
  @Nullable String next() {
    while (!words.hasMoreTokens()) {
      String line = lines.next();
      if (line == null) {
        return null;
      }
      words = new StringTokenizer(line);
    }
    return words.nextToken();
  }

  String required() {
    String word = next();
    if (word == null) {
      throw refuse("the file is cut short");
    }
    return word;
  }

  /** Reads past the next {@code $end}, and returns the first words before it. */
  List<String> untilEnd() {
    List<String> kept = new ArrayList<>();
    for (String word = required(); !word.equals("$end"); word = required()) {
      if (kept.size() < MOST_KEPT) {
        kept.add(word);
      }
    }
    return kept;
  }

  /** Whether the file stops right after the last word, with no line ending. */
  boolean atCut() {
    return !lines.ended() && !words.hasMoreTokens();
  }

  String name() {
    return lines.name();
  }

  long line() {
    return lines.number();
  }

  InputException refuse(String cause) {
    return lines.refuse(cause);
  }

  @Override
  public void close() {
    lines.close();
  }
}

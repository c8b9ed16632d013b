package squats.io.recording;

import java.util.List;
import squats.util.Names;

/**
 * A column of samples.
 *
 * @param position its place among all of the file's columns, from 1
 * @param aliases other names that choose it. One that several columns share chooses them all
 */
public record Column(int position, String name, List<String> aliases) {
  public Column(int position, String name) {
    this(position, name, List.of());
  }

  @Override
  public String toString() {
    return "col:" + position + " " + Names.quote(name);
  }
}

package squats.io.recording;

import squats.util.Names;

/**
 * A column of samples.
 *
 * @param position its place among all of the file's columns, from 1
 */
public record Column(int position, String name) {
  @Override
  public String toString() {
    return "col:" + position + " " + Names.quote(name);
  }
}

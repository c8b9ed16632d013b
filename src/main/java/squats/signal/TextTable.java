package squats.signal;

import java.util.List;
import java.util.regex.Pattern;
import squats.design.Names;
import squats.files.Input;
import squats.files.Lines;

/** Text with one number a line, after an optional name. */
record TextTable(Input input) implements SampleTable {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  @Override
  public String format() {
    return "text";
  }

  @Override
  public List<Column> columns() {
    return List.of(new Column(1, "column 1"));
  }

  @Override
  public Cursor open(List<Column> chosen) {
    Lines lines = new Lines(input);
    return new Cursor() {
      private boolean started;
      private boolean gap;

      @Override
      public int read(double[][] block) {
        int count = 0;
        for (String line; count < block[0].length && (line = lines.next()) != null; ) {
          String text = line.strip();
          if (text.isEmpty() || text.startsWith("#")) {
            gap |= started && text.isEmpty();
          } else if (gap
              || !NUMBER.matcher(text).matches()
              || !Double.isFinite(Double.parseDouble(text))) {
            throw lines.refuse(
                gap ? "the samples go on after a gap" : Names.quote(text) + " is not a number");
          } else {
            started = true;
            block[0][count++] = Double.parseDouble(text);
          }
        }
        return count;
      }

      @Override
      public List<String> passedOver() {
        return List.of();
      }

      @Override
      public void close() {
        lines.close();
      }
    };
  }
}

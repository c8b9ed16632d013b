import java.nio.file.Path;
import java.util.List;
import squats.api.DecodedFrame;
import squats.api.EncodedFrame;
import squats.api.Squats;

/**
 * Encodes two pulses, decodes them, and generates the RTL. Arguments: a design file, a directory.
 */
public final class RoundTrip {
  private RoundTrip() {}

  public static void main(String[] arguments) {
    Squats design = Squats.load(Path.of(arguments[0]));
    double[] samples = new double[design.frameSamples()];
    samples[3] = 8000;
    samples[20] = -4000;

    List<EncodedFrame> frames = design.encode(samples);
    for (DecodedFrame frame : design.decode(frames)) {
      System.out.println(frame.status() + " " + frame.events());
    }
    design.generate(Path.of(arguments[1])).forEach(System.out::println);
  }
}

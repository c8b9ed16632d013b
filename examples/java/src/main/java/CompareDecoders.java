import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import squats.api.Event;
import squats.api.Figures;
import squats.api.ReceivedRegister;
import squats.api.Squats;
import squats.api.Trials;

/**
 * Builds a design in code, tries a decoder of its own beside the others, and checks the hardware.
 */
public final class CompareDecoders {
  private CompareDecoders() {}

  public static void main(String[] arguments) {
    Squats design =
        Squats.of(
            Map.of(
                "name",
                "trial",
                "frame.samples",
                100,
                "frame.events",
                3,
                "adc.bits",
                6,
                "adc.range",
                List.of(-2, 2),
                "codebook.kind",
                "hashed",
                "codebook.bits",
                64));

    Trials trials = Trials.of(20_000).source("uniform");
    for (String name : List.of("ml", "coma", "dd")) {
      print(name, design.withDecoder(name).evaluate(trials));
    }
    print("pruning", design.withDecoder(register -> prune(design, register)).evaluate(trials));

    System.out.printf("%.0f LUTs on an iCE40%n", design.cost("ice40").number("estimate.luts"));
    System.out.println(design.cosim());
  }

  /** Starts from every codeword that fits, and drops each one that the others can do without. */
  private static List<Event> prune(Squats design, ReceivedRegister register) {
    List<Event> kept = new ArrayList<>(register.candidates(0));
    for (Event event : List.copyOf(kept)) {
      BigInteger others =
          kept.stream()
              .filter(other -> !other.equals(event))
              .map(other -> design.codeword(other.sensor(), other.index(), other.code()))
              .reduce(BigInteger.ZERO, BigInteger::or);
      if (others.equals(register.bits())) {
        kept.remove(event);
      }
    }
    return kept;
  }

  private static void print(String decoder, Figures figures) {
    System.out.printf("%-8s %5.0f wrong frames%n", decoder, figures.number("wrong_frames"));
  }
}

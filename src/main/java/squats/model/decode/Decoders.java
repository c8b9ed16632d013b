package squats.model.decode;

import java.util.List;

/** The registry of decoders for codewords that add by OR. */
public final class Decoders {
  public static final Decoder ML = new MaximumLikelihood(Fit.FALSE_ALARM);

  public static final Decoder COMA =
      new SearchFreeDecoder(
          "coma",
          "The paper's quick decoder: takes every codeword that fits in the register.",
          (register, survivors, random) -> Heuristics.coma(survivors, random));

  public static final Decoder DD =
      new SearchFreeDecoder(
          "dd",
          "Definite defectives: takes only the codewords that alone explain some bit.",
          (register, survivors, random) -> Heuristics.explain(register, survivors, false));

  public static final Decoder SCOMP =
      new SearchFreeDecoder(
          "scomp",
          "Starts as dd, then adds whichever codeword explains the most bits left.",
          (register, survivors, random) -> Heuristics.explain(register, survivors, true));

  public static final Decoder NOISY_COMA = new NoisyComa(COMA);

  /** All of them, the default first. */
  public static final List<Decoder> FOR_OR = List.of(ML, COMA, DD, SCOMP, NOISY_COMA);

  private Decoders() {}
}

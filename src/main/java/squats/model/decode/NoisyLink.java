package squats.model.decode;

import java.util.IntSummaryStatistics;
import squats.model.codebook.Codebook;
import squats.model.design.Design;
import squats.model.encode.Model;

/**
 * What the search under noise knows of a design, for all threads.
 *
 * @param mostMisses more of a word's ones than this are practically never lost
 * @param furtherEvent how much a further event must lower the cost, to be believed against the
 *     limits
 * @param chanceEvent the same within the limits. If a register is as likely to hold k - 1 events as
 *     k, each set of k is less likely than each of k - 1, by the number of words over k
 */
record NoisyLink(
    Codebook codebook,
    Likelihood likelihood,
    Fit fit,
    Admissible capacity,
    UnlistedWords unseen,
    int fewestMisses,
    int mostMisses,
    long furtherEvent,
    long chanceEvent) {
  static NoisyLink of(Model model, double falseAlarm) {
    Design design = model.design();
    Codebook codebook = model.codebook();
    IntSummaryStatistics weights = codebook.weights();
    double lost = design.noise().oneToZero();
    // The sample may not hold the heaviest word.
    int heaviest =
        Math.min(design.codebook().bits(), 2 * weights.getMax() - (int) weights.getAverage());

    UnlistedWords unseen = new UnlistedWords(model, weights);
    return new NoisyLink(
        codebook,
        Likelihood.of(design.noise()),
        new Fit(model, falseAlarm),
        Admissible.capacity(design),
        unseen,
        (int) (lost * weights.getAverage()),
        Fit.mostFlips(heaviest, lost, unseen.negligible() / 10 / design.frame().events()),
        Likelihood.ofOdds(Fit.oddsForAFurtherEvent(design, falseAlarm)),
        Likelihood.ofOdds(
            (double) design.slots() * design.bookCodes().count() / design.frame().events()));
  }
}

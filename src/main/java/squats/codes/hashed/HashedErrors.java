package squats.codes.hashed;

import squats.model.codebook.Shape;

/**
 * A union bound for ideal hash bits. It adds two cases: another codeword fits beside k - 1 events,
 * and another codeword stands in for one of k.
 */
final class HashedErrors {
  private HashedErrors() {}

  /**
   * Besides strangers, each event has neighbours that share its first digits, and pass their blocks
   * for free.
   */
  static double of(Shape shape, double z) {
    int k = shape.events();
    if (k == 1 && z == 0) {
      return 0;
    }
    HashLayout layout = HashLayout.of(shape);
    double sum = 0;
    for (int level = 0; level < layout.digits(); level++) {
      double beside = 1;
      double instead = 1;
      for (HashLayout.Block block : layout.blocks()) {
        if (block.level() >= level) {
          double same = 1.0 / block.size();
          double free = Math.pow(1 - same, k - 1);
          double unseen = 1 - free + free * z;
          beside *= unseen;
          instead *= free * (same + (1 - same) * z * unseen) + (1 - free) * unseen;
        }
      }
      double rivals = (double) shape.size() / Math.pow(2, layout.digitStart(level));
      sum += rivals * ((level == 0 ? 1 : k - 1) * beside + k * instead);
    }
    return sum;
  }
}

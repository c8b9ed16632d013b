package squats.codes.stored;

import java.util.List;
import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.design.Design;

/** The user's own words, from a file. */
final class Listed extends StoredKind {
  @Override
  public String name() {
    return "file";
  }

  @Override
  public boolean readsFile() {
    return true;
  }

  @Override
  public Codebook codebook(Design design, Shape shape, Listing listing) {
    return new StoredCodebook(shape, listing.read(shape));
  }

  /** Nothing is known of the words. */
  @Override
  public double errorRate(Design design) {
    return 1;
  }

  @Override
  public List<String> warnings(Design design) {
    return super.warnings(design).stream()
        .map(warning -> warning + ". That holds for random codewords; evaluate measures yours")
        .toList();
  }
}

package squats.devices.serial.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import squats.util.Bits;

/**
 * The pipelined sum of a thermometer code's bits: seven bits to a leaf, then four sums to a node.
 */
public record AdderTree(List<List<Node>> stages) {
  private static final int LEAF_BITS = 7;
  private static final int FAN_IN = 4;

  /** A signal that counts up to {@code most}, as the sum of its inputs. */
  public record Node(String name, int most, List<Node> inputs) {
    public int width() {
      return Bits.width(most);
    }
  }

  /** The tree over the bits of {@code votes}. */
  public static AdderTree of(int bits) {
    List<List<Node>> stages = new ArrayList<>();
    List<Node> below =
        IntStream.range(0, bits).mapToObj(i -> new Node("votes[" + i + "]", 1, List.of())).toList();
    do {
      int fanIn = stages.isEmpty() ? LEAF_BITS : FAN_IN;
      List<Node> stage = new ArrayList<>();
      for (int from = 0; from < below.size(); from += fanIn) {
        List<Node> inputs = below.subList(from, Math.min(below.size(), from + fanIn));
        stage.add(
            new Node(
                "sum" + stages.size() + "_" + stage.size() + "_q",
                inputs.stream().mapToInt(Node::most).sum(),
                inputs));
      }
      stages.add(stage);
      below = stage;
    } while (below.size() > 1);
    return new AdderTree(stages);
  }

  public List<Node> nodes() {
    return stages.stream().flatMap(List::stream).toList();
  }

  public Node root() {
    return stages.get(stages.size() - 1).get(0);
  }
}

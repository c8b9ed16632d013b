package squats.model.design;

/** How registers travel between the nodes of a network. */
public enum Transport {
  WIRES,
  PACKETS
}

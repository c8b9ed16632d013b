package squats.design;

/** The sensors whose registers are ORed together. */
public record Network(int sensors) {}

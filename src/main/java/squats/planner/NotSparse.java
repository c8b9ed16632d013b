package squats.planner;

/** A recording that this scheme cannot help; the message has the figures. */
public final class NotSparse extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NotSparse(String figures) {
    super(figures);
  }
}

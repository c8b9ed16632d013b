package squats.io.hdf5;

/** A sound part of a file that squats does not read. The message says why, and what to do. */
final class Unsupported extends RuntimeException {
  static final String SAVE_AGAIN =
      "save it again with h5py, as in create_dataset(name, data=old[...], compression=\"gzip\")";

  private static final long serialVersionUID = 1;

  Unsupported(String message) {
    super(message);
  }
}

package squats.io.safe;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import squats.error.InputException;

/** Turns I/O exceptions into messages for users. */
public final class Failures {
  private Failures() {}

  public static InputException reading(Object place, IOException e) {
    return new InputException(place.toString(), "cannot read: " + reason(e));
  }

  public static InputException writing(Object place, IOException e) {
    return new InputException(place.toString(), "cannot write: " + reason(e));
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    if (e instanceof EOFException) {
      return "the file is cut short";
    }
    if (e instanceof CharacterCodingException) {
      return "the text is cut or damaged in the middle of a character";
    }
    return String.valueOf(
        e instanceof FileSystemException problem ? problem.getReason() : e.getMessage());
  }
}

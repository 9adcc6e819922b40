package org.gnap.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import org.gnap.problem.InputException;

/** Turns a failure to read or write a file into a message for the user. */
public final class FileFaults {
  private FileFaults() {}

  public static InputException of(Object file, IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "no such file";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof EOFException || failure instanceof ZipException) {
      cause = "the packed data is damaged or cut off";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      cause = system.getReason();
    } else {
      cause = String.valueOf(failure.getMessage());
    }
    return new InputException(file + ": " + cause, failure);
  }
}

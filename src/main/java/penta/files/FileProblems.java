package penta.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Words for what went wrong with a file, to follow "cannot read `FILE`: ". */
public final class FileProblems {
  private FileProblems() {}

  public static String reason(Path file, IOException problem) {
    if (Files.isDirectory(file)) {
      return "it is a folder";
    }
    return switch (problem) {
      case NoSuchFileException _ ->
          hasFolder(file) ? "there is no such file" : "there is no such folder";
      case AccessDeniedException _ -> "permission denied";
      case FileSystemException other -> uncapitalised(other.getReason());
      default -> uncapitalised(problem.getMessage());
    };
  }

  private static boolean hasFolder(Path file) {
    Path folder = file.getParent();
    return folder == null || Files.isDirectory(folder);
  }

  private static String uncapitalised(@Nullable String message) {
    if (message == null || message.isEmpty()) {
      return "the system gave no reason";
    }
    return Character.toLowerCase(message.charAt(0)) + message.substring(1);
  }
}

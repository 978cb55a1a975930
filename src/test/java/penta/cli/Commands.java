package penta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import penta.support.Processes.Result;

/** Runs commands in process, on a folder that they and their results call {@code DIR}. */
record Commands(Path folder, Host.Kind kind) {
  Commands(Path folder) {
    this(folder, Host.Kind.EMBEDDED);
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Result penta(String command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> words =
        Arrays.stream(command.split(" ")).map(it -> it.replace("DIR", folder.toString())).toList();
    int status =
        new Cli(new Host(InputStream.nullInputStream(), out, err, Map.of(), kind)).execute(words);
    return new Result(status, shown(out), shown(err));
  }

  private String shown(ByteArrayOutputStream stream) {
    return stream.toString(UTF_8).replace(folder.toString(), "DIR");
  }
}

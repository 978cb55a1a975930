package penta.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penta.editor.Settings;
import penta.pipeline.Languages;

/** Reads the user's settings: {@code std} and {@code importPath}, perhaps inside {@code penta}. */
final class Configuration {
  private static final String SECTION = "penta";

  private final Settings commandLine;
  private final Consumer<String> complaints;
  private final List<Path> folders = new ArrayList<>();
  private Optional<String> standard = Optional.empty();
  private List<Path> importPath = List.of();

  Configuration(Settings commandLine, Consumer<String> complaints) {
    this.commandLine = commandLine;
    this.complaints = complaints;
  }

  void addFolder(String uri) {
    Uris.pathOf(uri).ifPresent(folders::add);
  }

  void removeFolder(String uri) {
    Uris.pathOf(uri).ifPresent(folders::remove);
  }

  /** Takes over the settings that some JSON has, and keeps the others. */
  void read(@Nullable Object json) {
    if (!(json instanceof JsonObject all)) {
      return;
    }
    JsonObject own = all.get(SECTION) instanceof JsonObject section ? section : all;
    if (own.has("std")) {
      standard = standardOf(own.get("std"));
    }
    if (own.has("importPath")) {
      importPath = pathsOf(own.get("importPath"));
    }
  }

  private Optional<String> standardOf(JsonElement json) {
    List<String> known =
        Languages.all().stream().flatMap(language -> language.standards().stream()).toList();
    if (json.isJsonNull() || (isText(json) && json.getAsString().isEmpty())) {
      return Optional.empty();
    }
    if (isText(json) && known.contains(json.getAsString())) {
      return Optional.of(json.getAsString());
    }
    complaints.accept(
        "the setting `std` is " + json + "; choose \"" + String.join("\" or \"", known) + "\"");
    return Optional.empty();
  }

  private List<Path> pathsOf(JsonElement json) {
    if (json.isJsonNull()) {
      return List.of();
    }
    try {
      if (json.isJsonArray()
          && json.getAsJsonArray().asList().stream().allMatch(Configuration::isText)) {
        return json.getAsJsonArray().asList().stream()
            .map(each -> Path.of(each.getAsString()))
            .toList();
      }
      complaints.accept("the setting `importPath` is " + json + "; it must be a list of folders");
    } catch (InvalidPathException problem) {
      complaints.accept("the setting `importPath` has a name that no folder can have");
    }
    return List.of();
  }

  private static boolean isText(JsonElement json) {
    return json.isJsonPrimitive() && json.getAsJsonPrimitive().isString();
  }

  /** A relative folder of the settings is looked for in each open folder. */
  Settings settings() {
    List<Path> path = new ArrayList<>();
    for (Path directory : importPath) {
      List<Path> bases = folders.isEmpty() ? List.of(Path.of("").toAbsolutePath()) : folders;
      bases.stream().map(base -> base.resolve(directory).normalize()).distinct().forEach(path::add);
    }
    commandLine.importPath().forEach(directory -> path.add(directory.toAbsolutePath()));
    return new Settings(standard.or(commandLine::standard), path, List.copyOf(folders));
  }
}

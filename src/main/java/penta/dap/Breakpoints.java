package penta.dap;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Breakpoint;
import penta.debug.Debugger;
import penta.debug.Frame;
import penta.debug.SourceMap;
import penta.debug.SourceMap.Line;
import penta.debug.Stop;
import penta.source.Source;

/** The breakpoints that a client has asked for, and where each of them holds in a program. */
final class Breakpoints {
  private final Map<Path, List<Entry>> byFile = new LinkedHashMap<>();
  private List<Entry> byFunction = List.of();
  private int lastId;

  /** What a client has asked for. */
  sealed interface Request {}

  private record AtLine(Path file, int line) implements Request {}

  private record InFunction(String name) implements Request {}

  /**
   * A request, as it applies to a program.
   *
   * @param line where it holds, unless it holds nowhere, for the reason in {@code problem}
   * @param functions those that it stops on entering
   */
  record Entry(
      int id, Request request, Optional<Line> line, Set<String> functions, String problem) {
    Breakpoint describe(Places places) {
      Breakpoint breakpoint = new Breakpoint();
      breakpoint.setId(id);
      breakpoint.setVerified(line.isPresent());
      if (line.isPresent()) {
        breakpoint.setSource(places.describe(line.get().source()));
        breakpoint.setLine(places.toClient(line.get().number()));
      } else {
        breakpoint.setMessage(problem);
      }
      return breakpoint;
    }
  }

  /** Replaces the breakpoints of one file. */
  synchronized List<Entry> setLines(Path file, List<Integer> lines, SourceMap map) {
    List<Entry> entries =
        lines.stream().map(line -> resolve(++lastId, new AtLine(file, line), map)).toList();
    byFile.put(file, entries);
    return entries;
  }

  synchronized List<Entry> setFunctions(List<String> names, SourceMap map) {
    byFunction = names.stream().map(name -> resolve(++lastId, new InFunction(name), map)).toList();
    return byFunction;
  }

  /** Looks every breakpoint up again, in the program that has been launched. */
  synchronized void moveTo(SourceMap map) {
    byFile.replaceAll((_, entries) -> resolve(entries, map));
    byFunction = resolve(byFunction, map);
  }

  synchronized List<Entry> all() {
    return Stream.concat(atLines(), byFunction.stream()).toList();
  }

  synchronized void arm(Debugger debugger) {
    Set<Line> lines = new HashSet<>();
    Set<String> functions = new HashSet<>();
    atLines().forEach(entry -> entry.line().ifPresent(lines::add));
    byFunction.forEach(entry -> functions.addAll(entry.functions()));
    debugger.breakAt(lines, functions);
  }

  /** Returns the numbers of the breakpoints that are the reason for a stop. */
  synchronized List<Integer> hitBy(Stop stop) {
    Frame top = stop.frames().getFirst();
    Optional<Line> here = Optional.of(Line.of(top.span()));
    Stream<Entry> hit =
        switch (stop.reason()) {
          case LINE_BREAKPOINT -> atLines().filter(entry -> entry.line().equals(here));
          case FUNCTION_BREAKPOINT ->
              byFunction.stream().filter(entry -> entry.functions().contains(top.function()));
          case ENTRY, STEP, PAUSE, FAILURE -> Stream.empty();
        };
    return hit.map(Entry::id).toList();
  }

  private Stream<Entry> atLines() {
    return byFile.values().stream().flatMap(List::stream);
  }

  private static List<Entry> resolve(List<Entry> entries, SourceMap map) {
    return entries.stream().map(old -> resolve(old.id(), old.request(), map)).toList();
  }

  private static Entry resolve(int id, Request request, SourceMap map) {
    return switch (request) {
      case AtLine(Path file, int number) -> {
        Optional<Source> source =
            map.sources().stream().filter(each -> Places.isFrom(each, file)).findFirst();
        Optional<Line> line = source.flatMap(each -> map.lineFrom(each, number));
        String problem =
            source.isPresent()
                ? "there is no code from this line on"
                : "no code of this file is being debugged";
        yield new Entry(id, request, line, Set.of(), problem);
      }
      case InFunction(String name) -> {
        List<String> found = functionsCalled(name.strip(), map);
        Optional<Line> line = found.stream().findFirst().map(map.functions()::get);
        yield new Entry(
            id, request, line, Set.copyOf(found), "no function of this name is being debugged");
      }
    };
  }

  /** A name that is a phrase can be given by any run of its words. */
  private static List<String> functionsCalled(String name, SourceMap map) {
    if (map.functions().containsKey(name)) {
      return List.of(name);
    }
    return map.functions().keySet().stream()
        .filter(phrase -> phrase.contains(" ") && asWords(phrase).contains(asWords(name)))
        .toList();
  }

  private static String asWords(String phrase) {
    return " " + phrase.toLowerCase(Locale.ROOT) + " ";
  }
}

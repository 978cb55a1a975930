package penta.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import penta.ir.Node;
import penta.source.Source;
import penta.source.Span;

/** What the numbers that an instrumented program reports stand for in its source. */
public final class SourceMap {
  private final List<Site> sites = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();

  /** For each line on which statements start, how many do. */
  private final Map<Source, NavigableMap<Integer, Integer>> statements = new HashMap<>();

  private final Map<String, Source> sourcesOfUnits = new HashMap<>();
  private final Map<String, Line> functions = new LinkedHashMap<>();

  /** A line, counted from 1. */
  public record Line(Source source, int number) {
    public static Line of(Span span) {
      return new Line(span.source(), span.position().line());
    }
  }

  /**
   * A statement, or an operation that can call or fail.
   *
   * @param rank how many other statements of its line have been added before it
   * @param scope the innermost of the variables that are in scope
   */
  record Site(String unit, Span span, Line line, int rank, @Nullable Variable scope) {}

  /** A variable of the source, and the next one out that is in scope where it is. */
  record Variable(int number, String unit, Node.Name note, @Nullable Variable outer) {}

  /** Returns the sources that have statements. */
  public Set<Source> sources() {
    return Collections.unmodifiableSet(statements.keySet());
  }

  /** Returns the first line with a statement, from the line with this number on. */
  public Optional<Line> lineFrom(Source source, int number) {
    return Optional.ofNullable(statements.get(source))
        .map(lines -> lines.ceilingKey(number))
        .map(found -> new Line(source, found));
  }

  /** Returns the names of the functions, each with the line of a first statement. */
  public Map<String, Line> functions() {
    return Collections.unmodifiableMap(functions);
  }

  /** Returns the name of a unit's file, if it has any statement to tell by. */
  Optional<String> fileNameOf(String unit) {
    return Optional.ofNullable(sourcesOfUnits.get(unit))
        .flatMap(Source::path)
        .map(path -> path.getFileName().toString());
  }

  Site site(int number) {
    return sites.get(number);
  }

  Variable variable(int number) {
    return variables.get(number);
  }

  int addStatement(String unit, String function, Span span, @Nullable Variable scope) {
    Line line = Line.of(span);
    functions.putIfAbsent(function, line);
    sourcesOfUnits.put(unit, span.source());
    int count =
        statements
            .computeIfAbsent(span.source(), _ -> new TreeMap<>())
            .merge(line.number(), 1, Integer::sum);
    return add(new Site(unit, span, line, count - 1, scope));
  }

  int addOperation(String unit, Span span, @Nullable Variable scope) {
    return add(new Site(unit, span, Line.of(span), 0, scope));
  }

  Variable addVariable(String unit, Node.Name note, @Nullable Variable outer) {
    variables.add(new Variable(variables.size(), unit, note, outer));
    return variables.getLast();
  }

  private int add(Site site) {
    sites.add(site);
    return sites.size() - 1;
  }
}

package penta.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penta.debug.SourceMap.Site;
import penta.debug.SourceMap.Variable;
import penta.ir.Node.Reach;

/** A program that stands still. It can be read until the program is resumed. */
public final class Stop {
  private final Reason reason;
  private final List<Frame> frames = new ArrayList<>();
  private final Map<String, Map<String, Binding>> globals;

  /** Why a program has stopped. */
  public enum Reason {
    ENTRY,
    LINE_BREAKPOINT,
    FUNCTION_BREAKPOINT,
    STEP,
    PAUSE,
    FAILURE
  }

  /** Variables that belong together, in the order in which they came to be. */
  public record Scope(String name, Reach reach, List<Binding> bindings) {}

  Stop(Reason reason, @Nullable Frame top, Map<String, Map<String, Binding>> globals) {
    this.reason = reason;
    this.globals = globals;
    for (Frame frame = top; frame != null; frame = frame.caller()) {
      if (frame.site != null) {
        frames.add(frame);
      }
    }
  }

  public Reason reason() {
    return reason;
  }

  /** Returns the calls in progress, innermost first. */
  public List<Frame> frames() {
    return Collections.unmodifiableList(frames);
  }

  /**
   * Returns the variables that there are for a frame, nearest first: its own, those that it has
   * captured, its unit's, and other units'. Only the first scope is ever empty.
   */
  public List<Scope> scopesOf(Frame frame) {
    Site site = Objects.requireNonNull(frame.site);
    List<Scope> scopes = new ArrayList<>();
    scopes.add(new Scope("Captured", Reach.CAPTURED, inScope(frame, site, Reach.CAPTURED)));
    scopes.add(globalsOf(site.unit(), "Globals"));
    for (String unit : globals.keySet()) {
      if (!unit.equals(site.unit())) {
        String file = frame.debugger.map().fileNameOf(unit).orElse("another unit");
        scopes.add(globalsOf(unit, "Globals of " + file));
      }
    }
    scopes.removeIf(scope -> scope.bindings().isEmpty());
    scopes.addFirst(new Scope("Locals", Reach.LOCAL, inScope(frame, site, Reach.LOCAL)));
    return scopes;
  }

  /** Returns what each name means in a frame. */
  public Map<String, Binding> visibleIn(Frame frame) {
    Map<String, Binding> visible = new LinkedHashMap<>();
    for (Scope scope : scopesOf(frame)) {
      scope.bindings().forEach(binding -> visible.putIfAbsent(binding.name(), binding));
    }
    return visible;
  }

  private Scope globalsOf(String unit, String name) {
    return new Scope(
        name, Reach.GLOBAL, List.copyOf(globals.getOrDefault(unit, Map.of()).values()));
  }

  /** Leaves out the variables that an inner one hides. */
  private static List<Binding> inScope(Frame frame, Site site, Reach reach) {
    List<Binding> bindings = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Variable variable = site.scope(); variable != null; variable = variable.outer()) {
      if (names.add(variable.note().name()) && variable.note().reach() == reach) {
        bindings.add(new Binding(frame, variable));
      }
    }
    return bindings.reversed();
  }
}

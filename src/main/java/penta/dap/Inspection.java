package penta.dap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.jspecify.annotations.Nullable;
import penta.debug.Frame;
import penta.debug.Stop;
import penta.diagnostic.Printable;
import penta.ir.Node.Reach;
import penta.view.View;
import penta.view.View.Layout;
import penta.view.View.Part;

/** Answers the questions about one stop. The numbers that it hands out are good until the next. */
final class Inspection {
  /** How much of a value is written beside its name. */
  private static final int LONGEST_SUMMARY = 200;

  /** A client that asks for no page gets ranges to open in place of more elements than this. */
  private static final int LONGEST_LIST = 1_000;

  private final Stop stop;
  private final Places places;
  private final List<Folder> folders = new ArrayList<>();

  /** What a client can open. */
  private sealed interface Folder {}

  private record Variables(Frame frame, Stop.Scope scope) implements Folder {}

  /** Some of the parts of a value, which {@code path} evaluates to unless it is hidden. */
  private record Parts(View view, @Nullable String path, int start, int size) implements Folder {}

  Inspection(Stop stop, Places places) {
    this.stop = stop;
    this.places = places;
  }

  int frameCount() {
    return stop.frames().size();
  }

  /** A frame is known by its position, counted from 1. */
  StackFrame[] frames(@Nullable Integer start, @Nullable Integer count) {
    return page(frameCount(), start, count)
        .mapToObj(this::describeFrame)
        .toArray(StackFrame[]::new);
  }

  Scope[] scopes(int frameId) {
    Frame frame = frame(frameId);
    return stop.scopesOf(frame).stream().map(scope -> describe(frame, scope)).toArray(Scope[]::new);
  }

  Variable[] variables(VariablesArguments request) {
    int reference = request.getVariablesReference();
    if (reference < 1 || reference > folders.size()) {
      throw new Refusal("there are no variables with the reference " + reference);
    }
    Folder folder = folders.get(reference - 1);
    boolean isIndexed = folder instanceof Parts parts && parts.view().layout() == Layout.ELEMENTS;
    if (request.getFilter() != null
        && isIndexed != (request.getFilter() == VariablesArgumentsFilter.INDEXED)) {
      return new Variable[0];
    }
    return switch (folder) {
      case Variables(Frame frame, Stop.Scope scope) -> variables(frame, scope, request);
      case Parts parts -> parts(parts, request);
    };
  }

  /** Finds a variable, or a part of one. A hover wants its summary, and others all of it. */
  EvaluateResponse evaluate(String expression, @Nullable Integer frameId, boolean isBrief) {
    String path = expression.strip();
    View view = Paths.follow(path, stop.visibleIn(frame(frameId == null ? 1 : frameId)));
    Variable described = describe(path, path, view);
    EvaluateResponse response = new EvaluateResponse();
    response.setResult(isBrief ? described.getValue() : view.text(View.LONGEST_TEXT));
    response.setType(described.getType());
    response.setVariablesReference(described.getVariablesReference());
    response.setIndexedVariables(described.getIndexedVariables());
    return response;
  }

  private Frame frame(int id) {
    if (id < 1 || id > frameCount()) {
      throw new Refusal("there is no frame with the number " + id);
    }
    return stop.frames().get(id - 1);
  }

  private StackFrame describeFrame(int position) {
    Frame frame = stop.frames().get(position);
    StackFrame described = new StackFrame();
    described.setId(position + 1);
    described.setName(frame.function());
    described.setSource(places.describe(frame.span().source()));
    described.setLine(places.lineOf(frame.span()));
    described.setColumn(places.columnOf(frame.span()));
    return described;
  }

  private Scope describe(Frame frame, Stop.Scope scope) {
    Scope described = new Scope();
    described.setName(scope.name());
    described.setPresentationHint(
        scope.reach() == Reach.LOCAL ? ScopePresentationHint.LOCALS : null);
    described.setVariablesReference(open(new Variables(frame, scope)));
    described.setNamedVariables(scope.bindings().size());
    return described;
  }

  private Variable[] variables(Frame frame, Stop.Scope scope, VariablesArguments request) {
    var visible = stop.visibleIn(frame);
    return page(scope.bindings().size(), request.getStart(), request.getCount())
        .mapToObj(scope.bindings()::get)
        .map(
            each ->
                describe(
                    each.name(),
                    each.equals(visible.get(each.name())) ? each.name() : null,
                    each.view()))
        .toArray(Variable[]::new);
  }

  private Variable[] parts(Parts parts, VariablesArguments request) {
    boolean isPaged = request.getCount() != null && request.getCount() > 0;
    if (!isPaged && request.getStart() == null && parts.size() > LONGEST_LIST) {
      return ranges(parts);
    }
    return page(parts.size(), request.getStart(), request.getCount())
        .mapToObj(i -> describePart(parts, parts.view().part().apply(parts.start() + i)))
        .toArray(Variable[]::new);
  }

  private Variable[] ranges(Parts whole) {
    int width = LONGEST_LIST;
    while (whole.size() / width > LONGEST_LIST) {
      width *= LONGEST_LIST;
    }
    List<Variable> ranges = new ArrayList<>();
    for (long offset = 0; offset < whole.size(); offset += width) {
      int start = whole.start() + (int) offset;
      int size = (int) Math.min(width, whole.size() - offset);
      String first = whole.view().part().apply(start).name();
      String last = whole.view().part().apply(start + size - 1).name();
      Variable range = new Variable();
      range.setName(Printable.of(first + " to " + last));
      range.setValue("");
      range.setVariablesReference(open(new Parts(whole.view(), whole.path(), start, size)));
      ranges.add(range);
    }
    return ranges.toArray(Variable[]::new);
  }

  private Variable describePart(Parts owner, Part part) {
    String path = owner.path() == null ? null : owner.path() + Paths.selector(owner.view(), part);
    return describe(part.name(), path, part.view());
  }

  private Variable describe(String name, @Nullable String path, View view) {
    Variable described = new Variable();
    described.setName(Printable.of(name));
    described.setEvaluateName(path);
    described.setValue(oneLine(view.text(LONGEST_SUMMARY)));
    described.setType(view.type().isEmpty() ? null : view.type());
    if (view.size() > 0) {
      described.setVariablesReference(open(new Parts(view, path, 0, view.size())));
      described.setIndexedVariables(view.layout() == Layout.ELEMENTS ? view.size() : null);
    }
    return described;
  }

  private static String oneLine(String text) {
    return Printable.of(text.replace("\n", "\\n").replace("\t", "\\t"));
  }

  private int open(Folder folder) {
    folders.add(folder);
    return folders.size();
  }

  /** Returns the positions on a page. A count that is missing or 0 asks for all the rest. */
  private static IntStream page(int size, @Nullable Integer start, @Nullable Integer count) {
    IntStream rest = IntStream.range(start == null ? 0 : Math.max(start, 0), size);
    return count == null || count <= 0 ? rest : rest.limit(count);
  }
}

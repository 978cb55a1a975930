package penta.backend.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import penta.backend.c.emit.CUnit;
import penta.backend.c.emit.UnitWriter;
import penta.backend.c.emit.UnitWriter.Purpose;
import penta.backend.c.toolchain.Build;
import penta.backend.c.toolchain.BuildFailure;
import penta.backend.c.toolchain.CCompiler;
import penta.ir.NativeRuntime;
import penta.ir.Unit;

/** Compiles units to C, and links them with the runtime and the library into an executable. */
public final class CBackend {
  static final String RUNTIME_FOLDER = "/penta/backend/c/runtime/";

  /** The files of the runtime that knows no language. */
  static final List<String> RUNTIME_FILES =
      List.of(
          """
          value.h frame.h closure.h closure.c program.h program.c
          heap.h collector.h heap.c nursery.c compaction.c roots.c identity.h identity.c
          memory.h memory.c buffer.h buffer.c console.h console.c
          failure.h failure.c trace.h trace.c printable.h printable.c\
          """
              .split("\\s"));

  static final String DEBUGGER_FILE = "debugger.c";

  private static final String LIBRARY_FOLDER = "compiled/c/";

  /** A frame's roots are an array, for which some systems would add a check to every function. */
  private static final List<String> OPTIMISING =
      List.of("-std=gnu11", "-fwrapv", "-fno-stack-protector", "-O2", "-fno-tree-vectorize");

  /** Functions then have their own names, which may be those of the C library's. */
  private static final List<String> DEBUGGING =
      List.of("-std=gnu11", "-fwrapv", "-fno-stack-protector", "-O0", "-g", "-fno-builtin");

  private final NativeRuntime runtime;
  private final boolean isForDebugger;
  private final List<CUnit> units = new ArrayList<>();

  /** Starts a program. For a debugger, its units must have the IR's notes. */
  public CBackend(NativeRuntime runtime, boolean isForDebugger) {
    this.runtime = runtime;
    this.isForDebugger = isForDebugger;
  }

  /**
   * Writes a unit that is shipped with the product, and that programs import without listing it.
   *
   * @return its text, by the name of the resource that must hold it
   */
  public static Map.Entry<String, String> precompile(Unit unit, NativeRuntime runtime) {
    CUnit written = UnitWriter.write(unit, runtime, Purpose.LIBRARY);
    return Map.entry(LIBRARY_FOLDER + written.name() + ".c", written.text());
  }

  public void add(Unit unit) {
    units.add(UnitWriter.write(unit, runtime, isForDebugger ? Purpose.DEBUGGING : Purpose.PROGRAM));
  }

  /** Returns the bytes of the executable of the units that have been added. */
  public byte[] link(CCompiler compiler) throws BuildFailure {
    List<Build.Source> sources = new ArrayList<>();
    for (CUnit unit : units) {
      sources.add(new Build.Source(unit.text(), isForDebugger ? DEBUGGING : OPTIMISING));
    }
    libraryUnits().forEach(unit -> sources.add(new Build.Source(unit.text(), OPTIMISING)));
    Map<String, String> headers = new TreeMap<>();
    runtimeFiles()
        .forEach(
            (name, text) -> {
              if (name.endsWith(".c")) {
                sources.add(new Build.Source(text, OPTIMISING));
              } else {
                headers.put(name, text);
              }
            });
    return Build.run(compiler, headers, sources);
  }

  /** Returns those units of the library that the program calls, directly or not. */
  private List<CUnit> libraryUnits() {
    Set<String> known = new HashSet<>();
    Deque<String> wanted = new ArrayDeque<>();
    for (CUnit unit : units) {
      known.add(unit.name());
      wanted.addAll(unit.imports());
    }
    List<CUnit> library = new ArrayList<>();
    while (!wanted.isEmpty()) {
      String name = wanted.remove();
      if (known.add(name)) {
        library.add(new CUnit(name, resource("/" + LIBRARY_FOLDER + name + ".c")));
        wanted.addAll(library.getLast().imports());
      }
    }
    return library;
  }

  private Map<String, String> runtimeFiles() {
    Map<String, String> files = new TreeMap<>();
    RUNTIME_FILES.forEach(name -> files.put(name, resource(RUNTIME_FOLDER + name)));
    runtime.files().forEach(name -> files.put(name, resource(runtime.folder() + name)));
    if (isForDebugger) {
      files.put(DEBUGGER_FILE, resource(RUNTIME_FOLDER + DEBUGGER_FILE));
    }
    return files;
  }

  private static String resource(String name) {
    try (InputStream text = CBackend.class.getResourceAsStream(name)) {
      if (text == null) {
        throw new IllegalStateException("the build has not stored " + name);
      }
      return new String(text.readAllBytes(), UTF_8);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}

package penta.backend.jvm;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penta.backend.jvm.emit.CompiledUnit;
import penta.backend.jvm.emit.Names;
import penta.backend.jvm.emit.Site;
import penta.diagnostic.Backtrace;
import penta.diagnostic.TraceEntry;
import penta.diagnostic.TracedRun;
import penta.ir.Program;
import penta.runtime.ProgramThread;

/** The classes of a program. Each run loads them anew, so that no two runs share a global. */
public final class CompiledProgram implements TracedRun {
  /** The entry function takes the length of its chain of tail calls, like any export. */
  private static final MethodType ENTRY_TYPE = MethodType.methodType(void.class, int.class);

  private final Map<String, CompiledUnit> unitsByClass;
  private final Set<String> neededEarly = new LinkedHashSet<>();
  private final String mainClass;

  /** The one loader of a session. */
  private @Nullable ClassLoader lastingLoader;

  CompiledProgram(List<? extends CompiledUnit> units, String mainClass) {
    this(units, mainClass, new LinkedHashMap<>());
  }

  private CompiledProgram(
      List<? extends CompiledUnit> units, String mainClass, Map<String, CompiledUnit> earlier) {
    unitsByClass = earlier;
    for (CompiledUnit unit : units) {
      for (String name : unit.names()) {
        unitsByClass.put(name, unit);
      }
      neededEarly.addAll(unit.neededEarly());
    }
    this.mainClass = mainClass;
  }

  /** Returns the next part of a session, which finds the globals of this as they were left. */
  CompiledProgram followedBy(List<? extends CompiledUnit> units, String nextMainClass) {
    CompiledProgram next = new CompiledProgram(units, nextMainClass, unitsByClass);
    next.lastingLoader = lastingLoader == null ? new Loader() : lastingLoader;
    return next;
  }

  Map<String, CompiledUnit> unitsByClass() {
    return unitsByClass;
  }

  Set<String> neededEarly() {
    return neededEarly;
  }

  String mainClass() {
    return mainClass;
  }

  @Override
  public void run() {
    try {
      ClassLoader loader = lastingLoader == null ? new Loader() : lastingLoader;
      for (String name : neededEarly) {
        Class.forName(name, true, loader);
      }
      Class<?> main = Class.forName(mainClass, true, loader);
      MethodHandle entry = MethodHandles.publicLookup().findStatic(main, Program.ENTRY, ENTRY_TYPE);
      entry.invokeExact(0);
    } catch (RuntimeException | Error fromTheProgram) {
      throw fromTheProgram;
    } catch (Throwable checked) {
      throw new IllegalStateException("cannot start " + mainClass, checked);
    }
  }

  /** The JVM records only so many frames of a deep stack. */
  @Override
  public Backtrace backtrace(List<StackTraceElement> trace) {
    String outermost = trace.isEmpty() ? "" : trace.getLast().getClassName();
    return new Backtrace(framesOf(trace), outermost.equals(ProgramThread.class.getName()));
  }

  /** Returns the calls of the program that a stack trace holds, innermost first. */
  public List<TraceEntry.Frame> framesOf(List<StackTraceElement> trace) {
    List<TraceEntry.Frame> frames = new ArrayList<>();
    for (StackTraceElement element : trace) {
      CompiledUnit unit = unitsByClass.get(element.getClassName());
      if (unit != null) {
        List<Site> sites = unit.sites(element.getClassName());
        if (element.getLineNumber() > Site.NONE && element.getLineNumber() <= sites.size()) {
          Site site = sites.get(element.getLineNumber() - 1);
          frames.add(new TraceEntry.Frame(site.function(), Optional.of(site.span())));
        }
      } else if (Names.isCompiledClass(element.getClassName()) && element.getLineNumber() > 0) {
        addLibraryFrame(frames, element);
      }
    }
    return frames;
  }

  /** Of the library's calls in a row, keeps the outermost: the one that the program made. */
  private static void addLibraryFrame(List<TraceEntry.Frame> frames, StackTraceElement element) {
    if (!frames.isEmpty() && frames.getLast().span().isEmpty()) {
      frames.removeLast();
    }
    frames.add(new TraceEntry.Frame(Names.sourceName(element.getMethodName()), Optional.empty()));
  }

  private final class Loader extends ClassLoader {
    Loader() {
      super(CompiledProgram.class.getClassLoader());
    }

    /** Looks at the program's own classes first, which spares a search of the class path. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      CompiledUnit unit = unitsByClass.get(name);
      if (unit == null) {
        return getParent().loadClass(name);
      }
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] file = unit.classFile(name);
      return defineClass(name, file, 0, file.length);
    }
  }
}

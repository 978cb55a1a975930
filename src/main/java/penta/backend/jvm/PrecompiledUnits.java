package penta.backend.jvm;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import penta.backend.jvm.emit.Names;
import penta.ir.CompiledUnits;

/** Reaches the classes that {@link JvmBackend#precompile} made, on the product's class path. */
public final class PrecompiledUnits implements CompiledUnits {
  /** Every export takes, last, the length of its chain of tail calls. */
  private static final int NO_CHAIN = 0;

  @Override
  public Runnable action(String unit, String function) {
    MethodHandle export = find(unit, function, methodType(void.class, int.class));
    return () -> {
      try {
        export.invokeExact(NO_CHAIN);
      } catch (Throwable thrown) {
        throw unchecked(thrown);
      }
    };
  }

  @Override
  public Supplier<Object> supplier(String unit, String function) {
    MethodHandle export = find(unit, function, methodType(Object.class, int.class));
    return () -> {
      try {
        return (Object) export.invokeExact(NO_CHAIN);
      } catch (Throwable thrown) {
        throw unchecked(thrown);
      }
    };
  }

  @Override
  public Consumer<Object> consumer(String unit, String function) {
    MethodHandle export = find(unit, function, methodType(void.class, Object.class, int.class));
    return value -> {
      try {
        export.invokeExact(value, NO_CHAIN);
      } catch (Throwable thrown) {
        throw unchecked(thrown);
      }
    };
  }

  /** Code with no line is the back end's own glue, which a trace leaves out. */
  @Override
  public Optional<String> functionAt(StackTraceElement element) {
    return Names.isCompiledClass(element.getClassName()) && element.getLineNumber() > 0
        ? Optional.of(Names.sourceName(element.getMethodName()))
        : Optional.empty();
  }

  private static MethodHandle find(String unit, String function, MethodType type) {
    try {
      Class<?> owner = Class.forName(Names.unitClass(unit));
      return MethodHandles.publicLookup().findStatic(owner, Names.member(function), type);
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException(unit + " does not export " + function, missing);
    }
  }

  private static RuntimeException unchecked(Throwable thrown) {
    return switch (thrown) {
      case Error error -> throw error;
      case RuntimeException fromTheProgram -> fromTheProgram;
      default -> new IllegalStateException(thrown);
    };
  }
}

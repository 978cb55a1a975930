package penta.lang.lama.runtime;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import penta.runtime.Closure;
import penta.runtime.Execution;
import penta.runtime.Failure;
import penta.source.Encoding;

/** What the runtime remembers during one run of a Lama program. */
public final class Session {
  private static final Execution.Slot<Session> CURRENT =
      new Execution.Slot<>(Session.class, Session::new);

  final FileHandle stdout = new FileHandle("stdout", ConsoleStream.output());
  final FileHandle stderr = new FileHandle("stderr", ConsoleStream.error());
  final Object[] arguments = encode(Execution.current().arguments());
  final Set<FileHandle> openFiles = new LinkedHashSet<>();
  final long startNanos = System.nanoTime();

  private final Map<String, Integer> codeNumbers = new HashMap<>();

  /** Numbers for the few objects whose identity hashes have been seen to collide. */
  private final Map<Object, Long> serialNumbers = new WeakHashMap<>();

  private long lastSerialNumber;
  private Standard standard = Standard.V1_10;

  private Session() {
    Execution.current().atExit(this::closeFiles);
  }

  /** Begins a run. It is the first thing that a program does. */
  public static void start(String standardNumber) {
    current().standard = Standard.numbered(standardNumber).orElseThrow();
  }

  static Session current() {
    return CURRENT.get();
  }

  static Standard standard() {
    return current().standard;
  }

  /** Returns a number that the closures of one function share with no others. */
  int codeNumber(Closure closure) {
    return codeNumbers.computeIfAbsent(closure.codeName(), _ -> codeNumbers.size() + 1);
  }

  /** Returns a number that no other boxed value has. */
  long serialNumber(Object boxed) {
    return serialNumbers.computeIfAbsent(boxed, _ -> ++lastSerialNumber);
  }

  /** Closes all of them, even if one cannot be written, and then fails for that one. */
  private void closeFiles() {
    Failure first = null;
    for (FileHandle file : openFiles) {
      try {
        file.close();
      } catch (Failure failure) {
        first = first == null ? failure : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private static Object[] encode(List<String> texts) {
    Object[] strings = new Object[texts.size()];
    for (int i = 0; i < strings.length; i++) {
      strings[i] = Encoding.encode(texts.get(i));
    }
    return strings;
  }
}

package penta.backend.c.emit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import penta.ir.Function;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Unit;
import penta.ir.Variable.Global;

/**
 * Gives C names to what a unit defines.
 *
 * <p>For a debugger, a name stays as it is in the source wherever C allows. It then starts with a
 * small letter. Every name that the back end makes up starts with a capital, or with {@code pt_}.
 */
final class Names {
  /** Words that C, its compilers or the runtime's headers keep for themselves. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          alignas alignof asm auto bool break case char const constexpr continue default defined do
          double else enum extern false float for goto if inline int linux long main memcmp memcpy
          memmove memset nullptr offsetof register restrict return short signed sizeof static
          static_assert struct switch thread_local true typedef typeof union unix unreachable
          unsigned void volatile while\
          """
              .split("\\s"));

  /** Keeps the names that only people read short. */
  private static final int LONGEST_HINT = 40;

  private final String unitName;
  private final String runtimePrefix;
  private final Map<Object, String> names = new HashMap<>();

  Names(Unit unit, String runtimeName, boolean isForDebugger) {
    unitName = unit.name();
    runtimePrefix = runtimeName + "_";
    Set<String> taken = new HashSet<>();
    for (Global global : unit.globals()) {
      names.put(global, isForDebugger ? claim(global.name(), taken) : numbered("G", global.name()));
    }
    for (Function function : unit.functions()) {
      String name = function.symbol().name();
      boolean isWritten = isForDebugger && Trees.any(function.body(), Node.Step.class::isInstance);
      names.put(function.symbol(), isWritten ? claim(name, taken) : numbered("F", name));
    }
  }

  /** Spells any text with letters, digits and underscores, and no two texts alike. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (isLetterOrDigit(next)) {
        escaped.append(next);
      } else {
        escaped.append('_').append(Integer.toHexString(next)).append('_');
      }
    }
    return escaped.toString();
  }

  String of(Global global) {
    return Objects.requireNonNull(names.get(global));
  }

  /** Returns the name of a function, or for an import the name of the pointer to it. */
  String of(Symbol symbol) {
    return symbol.linkage() instanceof Linkage.Imported(String unit, String name)
        ? linked(unit, name)
        : Objects.requireNonNull(names.get(symbol));
  }

  /**
   * Returns the name of the pointer by which other units reach an export. The function itself is
   * static, and so free to have the name that it has in the source.
   */
  String ofExport(String name) {
    return linked(unitName, name);
  }

  /** Returns the name that is closest to one of the source and not yet taken, and takes it. */
  String claim(String sourceName, Set<String> taken) {
    String wanted = readable(sourceName);
    if (wanted.isEmpty() || wanted.charAt(0) < 'a') {
      wanted = "op_" + escape(sourceName).replace("_", "");
    } else if (wanted.startsWith("pt_") || wanted.startsWith(runtimePrefix)) {
      wanted = "my_" + wanted;
    } else if (RESERVED.contains(wanted)
        || wanted.matches("u?int.*_t|(size|ptrdiff|wchar|max_align)_t")) {
      wanted += "_";
    }
    String name = wanted;
    for (int copy = 2; !taken.add(name); copy++) {
      name = wanted + "_" + copy;
    }
    return name;
  }

  private String numbered(String prefix, String hint) {
    String readable = readable(hint);
    return prefix
        + names.size()
        + "_"
        + readable.substring(0, Math.min(readable.length(), LONGEST_HINT));
  }

  private static String linked(String unit, String name) {
    return "U" + escape(unit + "/" + name);
  }

  /** Makes {@code top_level} of {@code <top level>}, and {@code x_} of {@code x'}. */
  private static String readable(String name) {
    boolean isBracketed = name.length() > 2 && name.startsWith("<") && name.endsWith(">");
    char[] characters = (isBracketed ? name.substring(1, name.length() - 1) : name).toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = isLetterOrDigit(characters[i]) ? characters[i] : '_';
    }
    return new String(characters);
  }

  private static boolean isLetterOrDigit(char character) {
    return character < 0x80 && Character.isLetterOrDigit(character);
  }
}

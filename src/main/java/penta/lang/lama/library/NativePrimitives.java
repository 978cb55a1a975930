package penta.lang.lama.library;

import java.util.List;
import java.util.Set;
import penta.ir.NativeRuntime;

/** Describes Lama's runtime in C, which is the twin of {@code penta.lang.lama.runtime}. */
public final class NativePrimitives {
  private static final String FILES =
      """
      lama.h values.h sexps.h support.h regex.h debugger.py
      inlines.c values.c strings.c printer.c formats.c order.c hashes.c intrinsics.c
      terminal.c files.c host.c
      regexps.c regex_parser.c regex_nfa.c regex_dfa.c regex_search.c
      """;

  private static final String ALLOCATING_LITTLE =
      """
      Sexps_cons Sexps_list Sexps_make0 Sexps_make1 Sexps_make2 Sexps_make3 Sexps_make4 Sexps_make5
      Values_newString Values_argumentsFrom Intrinsics_brief Intrinsics_withDefault Intrinsics_seal
      """;

  private static final String ALLOCATING_MUCH =
      """
      Strings_concatenate Strings_stringcat Strings_substring Strings_makeString Printer_string
      Formats_sprintf Structures_makeArray Structures_copy Terminal_readLine Regexps_regexp
      FileAccess_fopen FileAccess_fread Host_getEnv
      """;

  private NativePrimitives() {}

  public static NativeRuntime runtime() {
    return new NativeRuntime(
        "lama",
        "/penta/lang/lama/c/",
        words(FILES),
        Set.copyOf(words(ALLOCATING_LITTLE)),
        Set.copyOf(words(ALLOCATING_MUCH)));
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }
}

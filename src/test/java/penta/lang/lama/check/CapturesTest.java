package penta.lang.lama.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import penta.diagnostic.Diagnostics;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.ProgramLoader;
import penta.source.Source;

/** Programs can index a closure, so the order of its captures is part of the language. */
class CapturesTest {
  @Test
  void variablesComeByFirstMentionAndGlobalsNotAtAll() {
    Map<String, Routine> functions = functions("fun f (p) {c := b + global + p + a + c}");
    assertThat(captures(functions.get("f"))).containsExactly("c", "b", "a");
  }

  @Test
  void whatOnlyOtherClosuresNeedComesLast() {
    Map<String, Routine> functions =
        functions("fun f (p) {g (fun () {p + b}) + c} fun g (h) {a + c}");
    assertThat(captures(functions.get("f"))).containsExactly("c", "a", "b");
  }

  @Test
  void functionsThatCallInACircleAllNeedEverything() {
    Map<String, Routine> functions =
        functions(
            "fun f () {g () + a} fun g () {h () + b} fun h () {f () + c} fun alone () {alone ()}");
    assertThat(captures(functions.get("f"))).containsExactly("a", "b", "c");
    assertThat(captures(functions.get("g"))).containsExactly("b", "c", "a");
    assertThat(captures(functions.get("h"))).containsExactly("c", "a", "b");
    assertThat(captures(functions.get("alone"))).isEmpty();
  }

  @Test
  void onlyAFunctionsOwnAssignmentsToItsCopiesCount() {
    Map<String, Routine> functions =
        functions(
            """
            fun plain () {a := 1}
            fun chosen (p) {if p then p else a fi := 1}
            fun others (p) {p := 1; global := 1; a [0] := 1; fun () {a := 1}}
            """);
    assertThat(functions.get("plain").assignsCaptures()).isTrue();
    assertThat(functions.get("chosen").assignsCaptures()).isTrue();
    assertThat(functions.get("others").assignsCaptures()).isFalse();
  }

  /** Checks functions in a scope that has the local variables a, b and c. */
  private static Map<String, Routine> functions(String definitions) {
    Source source = Source.of("captures.lama", "var global; (var a, b, c; " + definitions + ")");
    Diagnostics diagnostics = new Diagnostics();
    CheckedUnit unit = ProgramLoader.load(source, Standard.V1_10, List.of(), diagnostics).main();
    assertThat(diagnostics.inSourceOrder()).isEmpty();
    Map<String, Routine> functions = new HashMap<>();
    for (Definition definition : ((Term.Scope) unit.body().body()).definitions()) {
      if (definition instanceof Definition.Function(var binding, var routine)) {
        assertThat(binding.captures()).isEqualTo(routine.captures());
        functions.put(binding.name(), routine);
      }
    }
    return functions;
  }

  private static List<String> captures(Routine routine) {
    return routine.captures().stream().map(Binding::name).toList();
  }
}

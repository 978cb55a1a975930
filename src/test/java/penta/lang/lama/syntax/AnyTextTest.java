package penta.lang.lama.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.ProgramLoader;
import penta.source.Source;

/** Whatever an editor may hold gets a tree, is checked, and has its errors inside the text. */
class AnyTextTest {
  /** Every construct, with a space between any two tokens. */
  private static final List<String> TOKENS =
      List.of(
          """
          import List , Ostap ; public a = 1 , b ; var s = "text" , c = 'c' ; \
          public infixl <+> before + ( x , y ) { x + y } \
          fun f ( [ x , _ ] , all @ h : { A ( #val , -1 , "s" ) } ) { var y = - x ; \
          fun g ( ) { y := y <+> 1 } \
          if x then g ( ) elif y < 2 then s [ 0 ] := c else skip fi ; \
          while y do y := y . hd od ; do var z = y ; z while z od ; \
          for var i ; i := 0 , i < 2 , i := i + 1 do write ( i ) od ; \
          case all of { } -> lazy h | B ( n ) -> ( var m = n ; eta m ) | _ -> infix * esac } \
          var p = syntax ( x = token [ "x" ] * - ( a | $ ( b ) ) ? { [ x , { 1 } ] } | p ) ; \
          f ( fun ( ) { true } , Pair ( p , false ) )\
          """
              .split(" "));

  private static final List<String> ODD_PIECES =
      List.of(
          "\"",
          "'",
          "(*",
          "*)",
          "--",
          "//",
          "\n",
          "\n  ",
          "let",
          "in",
          "external",
          "end",
          "“",
          "é",
          "\\",
          "_x",
          "at",
          "after",
          "::=",
          "0");

  @Property(tries = 1)
  void theSampleIsAProgram() {
    assertThat(errors(String.join(" ", TOKENS), Standard.V1_10)).isEmpty();
  }

  @Property(seed = "1")
  void anyPrefix(@ForAll("cuts") int length, @ForAll Standard standard) {
    errors(String.join(" ", TOKENS).substring(0, length), standard);
  }

  @Property(seed = "2")
  void anyTokenDeleted(@ForAll("places") int place) {
    List<String> tokens = new ArrayList<>(TOKENS);
    String deleted = tokens.remove(place);
    List<Diagnostic> errors = errors(String.join(" ", tokens), Standard.V1_10);
    if (List.of("fi", "od", "esac", "then", "of", "->").contains(deleted)) {
      assertThat(errors).hasSize(1);
    }
  }

  @Property(seed = "3", tries = 1000)
  void anyPiecesInserted(
      @ForAll("places") int place,
      @ForAll("pieces") List<String> pieces,
      @ForAll Standard standard) {
    List<String> tokens = new ArrayList<>(TOKENS);
    tokens.addAll(place, pieces);
    errors(String.join(" ", tokens), standard);
  }

  @Property(seed = "4", tries = 1000)
  void anyPiecesAlone(@ForAll("pieces") List<String> pieces, @ForAll Standard standard) {
    errors(String.join(" ", pieces), standard);
    errors(String.join("", pieces), standard);
  }

  @Property(seed = "5")
  void anyBytes(@ForAll byte[] bytes) {
    errors(Source.of("any.lama", bytes).text(), Standard.V1_10);
  }

  @Provide
  Arbitrary<Integer> cuts() {
    return Arbitraries.integers().between(0, String.join(" ", TOKENS).length());
  }

  @Provide
  Arbitrary<Integer> places() {
    return Arbitraries.integers().between(0, TOKENS.size() - 1);
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.oneOf(Arbitraries.of(TOKENS), Arbitraries.of(ODD_PIECES))
        .list()
        .ofMaxSize(20);
  }

  /** Checks a text, and that every place its diagnostics name is in it. */
  private static List<Diagnostic> errors(String text, Standard standard) {
    Diagnostics diagnostics = new Diagnostics();
    ProgramLoader.load(Source.of("any.lama", text), standard, List.of(), diagnostics);
    for (Diagnostic diagnostic : diagnostics.inSourceOrder()) {
      List<Diagnostic.Label> labels = new ArrayList<>(diagnostic.related());
      labels.add(diagnostic.primary());
      for (Diagnostic.Label label : labels) {
        assertThat(List.of(0, label.span().start(), label.span().end(), text.length())).isSorted();
      }
    }
    return diagnostics.inSourceOrder().stream()
        .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
        .toList();
  }
}

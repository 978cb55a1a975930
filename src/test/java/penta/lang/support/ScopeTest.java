package penta.lang.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScopeTest {
  private final Scope<Integer> scope = new Scope<>();

  @Test
  void anInnerNameHidesAnOuterOneUntilItsBlockEnds() {
    scope.declare("x", 1);
    scope.enter();
    assertThat(scope.declare("x", 2)).isEmpty();
    scope.declare("y", 3);
    assertThat(scope.find("x")).contains(2);
    assertThat(scope.names()).startsWith("y", "x");
    scope.exit();
    assertThat(scope.find("x")).contains(1);
    assertThat(scope.find("y")).isEmpty();
  }

  @Test
  void aSecondDeclarationInABlockReturnsTheFirst() {
    scope.enter();
    scope.declare("x", 1);
    assertThat(scope.declare("x", 2)).contains(1);
    scope.exit();
    assertThat(scope.find("x")).isEmpty();
  }
}

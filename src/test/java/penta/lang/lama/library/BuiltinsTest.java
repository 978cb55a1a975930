package penta.lang.lama.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penta.lang.lama.runtime.Standard;

class BuiltinsTest {
  static Stream<Builtin> builtins() {
    return Stream.concat(Builtins.std().stream(), Builtins.internal().stream());
  }

  @ParameterizedTest
  @MethodSource("builtins")
  void describesItsMethod(Builtin builtin) throws ReflectiveOperationException {
    List<Class<?>> parameters = new ArrayList<>();
    builtin.parameters().forEach(parameter -> parameters.add(typeOf(parameter.kind())));
    if (builtin.form() == Builtin.Form.VARIADIC_FUNCTION) {
      parameters.add(Object[].class);
    }
    Class<?> owner = Class.forName(Standard.class.getPackageName() + "." + builtin.owner());

    Method method = owner.getMethod(builtin.method(), parameters.toArray(Class<?>[]::new));

    assertThat(method.getReturnType()).isEqualTo(typeOf(builtin.result()));
    assertThat(Modifier.isStatic(method.getModifiers())).isTrue();
    assertThat(Modifier.isPublic(owner.getModifiers())).isTrue();
  }

  @Test
  void findsEachByItsName() {
    assertThat(builtins())
        .allSatisfy(builtin -> assertThat(Builtins.named(builtin.name())).contains(builtin));
    assertThat(Builtins.named("map")).isEmpty();
  }

  private static Class<?> typeOf(Builtin.Kind kind) {
    return switch (kind) {
      case VALUE -> Object.class;
      case INTEGER -> long.class;
      case TRUTH -> boolean.class;
      case NOTHING -> void.class;
    };
  }
}

package penta.build;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_int;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes out what {@link java.lang.runtime.ObjectMethods} would generate, with equal results. */
final class RecordMethods {
  private static final ClassDesc OBJECTS = ClassDesc.of("java.util.Objects");
  private static final int HASH_MULTIPLIER = 31;
  private static final int SELF = 0;
  private static final int OTHER = 1;

  private final ClassDesc record;
  private final List<Component> components;

  private record Component(String name, ClassDesc type) {}

  private RecordMethods(InvokeDynamicInstruction site) {
    record = site.typeSymbol().parameterType(SELF);
    components =
        site.bootstrapArgs().stream()
            .filter(DirectMethodHandleDesc.class::isInstance)
            .map(DirectMethodHandleDesc.class::cast)
            .map(getter -> new Component(getter.methodName(), getter.invocationType().returnType()))
            .toList();
  }

  /** Returns nothing for {@code toString}, which only debugging calls. */
  static Optional<Consumer<CodeBuilder>> bodyFor(InvokeDynamicInstruction site) {
    RecordMethods methods = new RecordMethods(site);
    return switch (site.name().stringValue()) {
      case "equals" -> Optional.of(methods::compare);
      case "hashCode" -> Optional.of(methods::hash);
      default -> Optional.empty();
    };
  }

  private void compare(CodeBuilder code) {
    Label same = code.newLabel();
    Label different = code.newLabel();
    code.aload(SELF).aload(OTHER).if_acmpeq(same);
    code.aload(OTHER).instanceOf(record).ifeq(different);
    for (Component component : components) {
      ClassDesc type = component.type();
      code.aload(SELF).getfield(record, component.name(), type);
      code.aload(OTHER).checkcast(record).getfield(record, component.name(), type);
      if (type.isPrimitive()) {
        code.invokestatic(wrapperOf(type), "compare", MethodTypeDesc.of(CD_int, type, type));
        code.ifne(different);
      } else {
        code.invokestatic(OBJECTS, "equals", MethodTypeDesc.of(CD_boolean, CD_Object, CD_Object));
        code.ifeq(different);
      }
    }
    code.labelBinding(same).iconst_1().ireturn();
    code.labelBinding(different).iconst_0().ireturn();
  }

  private void hash(CodeBuilder code) {
    code.iconst_0();
    for (Component component : components) {
      ClassDesc type = component.type();
      code.loadConstant(HASH_MULTIPLIER).imul();
      code.aload(SELF).getfield(record, component.name(), type);
      if (type.isPrimitive()) {
        code.invokestatic(wrapperOf(type), "hashCode", MethodTypeDesc.of(CD_int, type));
      } else {
        code.invokestatic(OBJECTS, "hashCode", MethodTypeDesc.of(CD_int, CD_Object));
      }
      code.iadd();
    }
    code.ireturn();
  }

  private static ClassDesc wrapperOf(ClassDesc primitive) {
    Class<?> type = Class.forPrimitiveName(primitive.displayName());
    return ClassDesc.of(MethodType.methodType(type).wrap().returnType().getName());
  }
}

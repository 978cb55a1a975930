package penta.build;

import static java.lang.constant.ConstantDescs.CD_Class;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_boolean;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.constant.DynamicConstantDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Writes out what {@link java.lang.runtime.SwitchBootstraps} would generate.
 *
 * <p>A site takes the value and the index of the first case to try, which is not 0 after a guard
 * has failed. It returns the index of the case that matches, their number if none does, and -1 for
 * null.
 */
final class PatternSwitches {
  private static final int VALUE = 0;
  private static final int FIRST_CASE = 1;
  private static final int VALUE_CLASS = 2;
  private static final int NULL_CASE = -1;

  private PatternSwitches() {}

  /** Returns nothing for a switch on numbers, which keeps its {@code invokedynamic}. */
  static Optional<Consumer<CodeBuilder>> bodyFor(InvokeDynamicInstruction site) {
    boolean onNumbers =
        site.typeSymbol().parameterType(VALUE).isPrimitive()
            || site.bootstrapArgs().stream().anyMatch(Number.class::isInstance);
    return onNumbers ? Optional.empty() : Optional.of(code -> findCase(code, site));
  }

  private static void findCase(CodeBuilder code, InvokeDynamicInstruction site) {
    Label notNull = code.newLabel();
    code.aload(VALUE).ifnonnull(notNull).loadConstant(NULL_CASE).ireturn().labelBinding(notNull);
    code.aload(VALUE).invokevirtual(CD_Object, "getClass", MethodTypeDesc.of(CD_Class));
    code.astore(VALUE_CLASS);
    List<ConstantDesc> cases = site.bootstrapArgs();
    List<SwitchCase> starts = new ArrayList<>();
    for (int index = 0; index <= cases.size(); index++) {
      starts.add(SwitchCase.of(index, code.newLabel()));
    }
    Label first = starts.getFirst().target();
    code.iload(FIRST_CASE).ifeq(first).iload(FIRST_CASE).tableswitch(first, starts);
    for (int index = 0; index < cases.size(); index++) {
      code.labelBinding(starts.get(index).target());
      test(code, site, cases.get(index), starts.get(index + 1).target());
      code.loadConstant(index).ireturn();
    }
    code.labelBinding(starts.getLast().target()).loadConstant(cases.size()).ireturn();
  }

  /** Until HotSpot has optimised it, {@code instanceof} keeps a profile, and is much slower. */
  private static boolean isExact(ClassDesc type) {
    String asResult = MethodTypeDesc.of(type).descriptorString();
    return MethodType.fromMethodDescriptorString(asResult, null).returnType().isRecord();
  }

  private static void test(
      CodeBuilder code, InvokeDynamicInstruction site, ConstantDesc label, Label mismatch) {
    switch (label) {
      case ClassDesc type when isExact(type) ->
          code.aload(VALUE_CLASS).ldc(type).if_acmpne(mismatch);
      case ClassDesc type -> code.aload(VALUE).instanceOf(type).ifeq(mismatch);
      case String name when site.bootstrapMethod().methodName().equals("enumSwitch") ->
          testEnum(code, site.typeSymbol().parameterType(VALUE), name, mismatch);
      case String text ->
          code.loadConstant(text)
              .aload(VALUE)
              .invokevirtual(CD_String, "equals", MethodTypeDesc.of(CD_boolean, CD_Object))
              .ifeq(mismatch);
      case DynamicConstantDesc<?> constant -> {
        // javac spells `Colour.RED` as invoke(EnumDesc::of, invoke(ClassDesc::of, "Colour"),
        // "RED").
        DynamicConstantDesc<?> type = (DynamicConstantDesc<?>) constant.bootstrapArgsList().get(1);
        String typeName = (String) type.bootstrapArgsList().getLast();
        String name = (String) constant.bootstrapArgsList().getLast();
        testEnum(code, ClassDesc.of(typeName), name, mismatch);
      }
      default -> throw new IllegalArgumentException("unknown kind of case label: " + label);
    }
  }

  private static void testEnum(CodeBuilder code, ClassDesc type, String name, Label mismatch) {
    code.aload(VALUE).getstatic(type, name, type).if_acmpne(mismatch);
  }
}

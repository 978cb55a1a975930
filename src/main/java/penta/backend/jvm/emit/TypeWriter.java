package penta.backend.jvm.emit;

import static java.lang.classfile.ClassFile.ACC_ABSTRACT;
import static java.lang.classfile.ClassFile.ACC_FINAL;
import static java.lang.classfile.ClassFile.ACC_PUBLIC;
import static java.lang.classfile.ClassFile.ACC_STATIC;
import static java.lang.classfile.ClassFile.ACC_SUPER;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.FUNCTION;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import penta.ir.Convention;
import penta.ir.Node.NewClosure;
import penta.ir.RecordType;
import penta.ir.RecordType.Field;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.runtime.Closure;

/** Writes the class of a record, of a closure, or of a signature that closures share. */
final class TypeWriter {
  static final String FACTORY = "make";
  static final String CALL = "call";
  static final String TYPED_CALL = "invoke";

  private static final int MOST_PARAMETER_SLOTS = 255;

  private final ClassBuilder builder;
  private final Layout layout;
  private final ClassDesc self;

  private TypeWriter(ClassBuilder builder, Layout layout, ClassDesc self) {
    this.builder = builder;
    this.layout = layout;
    this.self = self;
  }

  static byte[] write(Layout layout, Type type) {
    ClassDesc self = layout.classOf(type);
    return UnitClasses.CLASS_FILES.build(
        self,
        builder -> {
          TypeWriter writer = new TypeWriter(builder, layout, self);
          switch (type) {
            case RecordType record -> writer.record(record);
            case Type.Closure closure -> writer.signature(closure);
            default -> throw new IllegalArgumentException(type + " has no class of its own");
          }
        });
  }

  private void signature(Type.Closure type) {
    header(ACC_ABSTRACT, Layout.describe(type.base()));
    builder.withMethod(
        TYPED_CALL, layout.methodType(type.signature()), ACC_PUBLIC | ACC_ABSTRACT, _ -> {});
  }

  private void record(RecordType record) {
    NewClosure closure = layout.closureOf(record);
    header(ACC_FINAL, closure == null ? CD_Object : layout.classOf(closure.type()));
    int slots = 0;
    for (Field field : record.fields()) {
      builder.withField(Layout.fieldName(field), layout.classOf(field.type()), ACC_PUBLIC);
      slots += Layout.kind(field.type()).slotSize();
    }
    if (slots > 0 && slots <= MOST_PARAMETER_SLOTS) {
      factory(record);
    }
    if (closure != null) {
      closure(closure, record);
    }
  }

  private void header(int flags, ClassDesc superclass) {
    builder.withFlags(ACC_PUBLIC | ACC_SUPER | flags).withSuperclass(superclass);
    method(
        INIT_NAME,
        MTD_void,
        code -> code.aload(0).invokespecial(superclass, INIT_NAME, MTD_void).return_());
  }

  private void factory(RecordType record) {
    builder.withMethodBody(
        FACTORY,
        layout.factoryType(record),
        ACC_PUBLIC | ACC_STATIC,
        code -> {
          code.new_(self).dup().invokespecial(self, INIT_NAME, MTD_void);
          for (Field field : record.fields()) {
            code.dup().loadLocal(Layout.kind(field.type()), code.parameterSlot(field.index()));
            code.putfield(self, Layout.fieldName(field), layout.classOf(field.type()));
          }
          code.areturn();
        });
  }

  private void closure(NewClosure closure, RecordType environment) {
    Symbol code = closure.code();
    method("name", MethodTypeDesc.of(CD_String), body -> body.ldc(code.name()).areturn());
    switch (closure.convention()) {
      case Convention.Typed _ -> {
        constant("arity", CD_int, code.parameters().size() - 1);
        entry(TYPED_CALL, code);
      }
      case Convention.Counted(int arity, int required, boolean allowsSurplus) -> {
        constant("arity", CD_int, arity);
        if (required != arity) {
          constant("requiredArguments", CD_int, required);
        }
        constant("allowsSurplus", CD_boolean, allowsSurplus ? 1 : 0);
        entry(arity > Closure.MOST_DIRECT_ARGUMENTS ? "callPacked" : CALL, code);
      }
      case Convention.Variadic _ -> {
        constant("arity", CD_int, 0);
        entry("apply", code);
      }
    }
    List<Field> captures = new ArrayList<>(environment.fields());
    boolean isTyped = closure.type() != FUNCTION;
    captures.removeIf(field -> isTyped ? !field.type().isReference() : field.type() != DYNAMIC);
    if (!captures.isEmpty()) {
      capturesGetter(captures);
      if (!isTyped) {
        capturesSetter(captures);
      }
    }
  }

  /** Writes a method that hands the closure itself and all its own arguments to the code. */
  private void entry(String name, Symbol target) {
    List<Type> parameters = Trees.rest(target.parameters());
    Layout.Member member = layout.memberOf(target);
    method(
        name,
        layout.methodType(parameters, target.result()),
        code -> {
          code.aload(0);
          for (int i = 0; i < parameters.size(); i++) {
            code.loadLocal(Layout.kind(parameters.get(i)), code.parameterSlot(i));
          }
          code.invokestatic(member.owner(), member.name(), layout.methodType(target));
          code.return_(Layout.kind(target.result()));
        });
  }

  private void capturesGetter(List<Field> captures) {
    method(
        "captures",
        MethodTypeDesc.of(CD_Object.arrayType()),
        code -> {
          code.loadConstant(captures.size()).anewarray(CD_Object);
          for (int i = 0; i < captures.size(); i++) {
            code.dup().loadConstant(i).aload(0);
            Field field = captures.get(i);
            code.getfield(self, Layout.fieldName(field), layout.classOf(field.type())).aastore();
          }
          code.areturn();
        });
  }

  private void capturesSetter(List<Field> captures) {
    method(
        "setCaptures",
        MethodTypeDesc.of(CD_void, CD_Object.arrayType()),
        code -> {
          for (int i = 0; i < captures.size(); i++) {
            code.aload(0).aload(1).loadConstant(i).aaload();
            code.putfield(self, Layout.fieldName(captures.get(i)), CD_Object);
          }
          code.return_();
        });
  }

  private void constant(String name, ClassDesc type, int value) {
    method(name, MethodTypeDesc.of(type), code -> code.loadConstant(value).ireturn());
  }

  private void method(String name, MethodTypeDesc type, Consumer<CodeBuilder> body) {
    builder.withMethodBody(name, type, ACC_PUBLIC, body);
  }
}

package penta.backend.jvm.emit;

import static java.lang.constant.ConstantDescs.CD_String;
import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.BYTE;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.FUNCTION;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.NEVER;
import static penta.ir.Type.Basic.TEXT;
import static penta.ir.Type.Basic.VOID;

import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penta.ir.Linkage;
import penta.ir.Node.NewClosure;
import penta.ir.RecordType;
import penta.ir.RecordType.Field;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Type.Signature;
import penta.ir.Variable.Global;
import penta.runtime.Closure;

/** Decides what the types, functions and globals of one unit are called on the JVM. */
final class Layout {
  static final ClassDesc CLOSURE = describe(Closure.class);

  private final ClassDesc unitClass;
  private final String unitClassName;
  private final Map<Type, ClassDesc> classes;
  private final Map<String, Type> generatedTypes = new LinkedHashMap<>();
  private final Map<Type, NewClosure> closures;
  private final Map<Object, Member> members;
  private final Map<Symbol, MethodTypeDesc> methodTypes = new HashMap<>();

  /** A static method or field. */
  record Member(ClassDesc owner, String name) {}

  /** Begins a unit, which may use all that {@code earlier} knows a name for. */
  Layout(String unit, @Nullable Layout earlier) {
    classes = earlier == null ? new HashMap<>() : earlier.classes;
    closures = earlier == null ? new HashMap<>() : earlier.closures;
    members = earlier == null ? new HashMap<>() : earlier.members;
    unitClassName = Names.unitClass(unit);
    unitClass = ClassDesc.of(unitClassName);
  }

  static ClassDesc describe(Class<?> type) {
    return ClassDesc.ofDescriptor(type.descriptorString());
  }

  static TypeKind kind(Type type) {
    if (!(type instanceof Type.Basic basic)) {
      return TypeKind.REFERENCE;
    }
    return switch (basic) {
      case VOID, NEVER -> TypeKind.VOID;
      case BOOL -> TypeKind.BOOLEAN;
      case BYTE -> TypeKind.BYTE;
      case INT32 -> TypeKind.INT;
      case INT64 -> TypeKind.LONG;
      case DOUBLE -> TypeKind.DOUBLE;
      case TEXT, FUNCTION, DYNAMIC -> TypeKind.REFERENCE;
    };
  }

  ClassDesc classOf(Type type) {
    return switch (type) {
      case Type.Basic.TEXT -> CD_String;
      case Type.Basic.FUNCTION -> CLOSURE;
      case Type.Basic basic -> kind(basic).upperBound();
      case Type.Array(Type element) -> classOf(element).arrayType();
      case Type.Opaque(Class<?> runtimeClass) -> describe(runtimeClass);
      case Type.Closure _, RecordType _ -> generatedClassOf(type);
    };
  }

  private ClassDesc generatedClassOf(Type type) {
    ClassDesc known = classes.get(type);
    if (known != null) {
      return known;
    }
    String name = unitClassName + "$" + classes.size();
    ClassDesc added = ClassDesc.of(name);
    classes.put(type, added);
    generatedTypes.put(name, type);
    // The class may be written long after the unit, so name now all that it will mention.
    if (type instanceof RecordType record) {
      record.fields().forEach(field -> classOf(field.type()));
    } else if (type instanceof Type.Closure closure) {
      methodType(closure.signature());
    }
    return added;
  }

  /** Returns the types that need a class of their own, by the binary name of that class. */
  Map<String, Type> generatedTypes() {
    return generatedTypes;
  }

  /** Notes that the class of a record is also the class of a closure. */
  void addClosure(NewClosure closure) {
    closures.put(closure.code().parameters().getFirst(), closure);
  }

  @Nullable NewClosure closureOf(RecordType environment) {
    return closures.get(environment);
  }

  Member memberOf(Symbol symbol) {
    return memberOf(symbol.original(), symbol.name(), symbol.linkage());
  }

  Member memberOf(Global global) {
    return memberOf(global, global.name(), Linkage.INTERNAL);
  }

  private Member memberOf(Object named, String hint, Linkage linkage) {
    return members.computeIfAbsent(
        named,
        _ ->
            switch (linkage) {
              case Linkage.Internal _ ->
                  new Member(unitClass, Names.numbered(hint, members.size()));
              case Linkage.Exported(String name) -> new Member(unitClass, Names.member(name));
              case Linkage.Imported(String unit, String name) ->
                  new Member(ClassDesc.of(Names.unitClass(unit)), Names.member(name));
            });
  }

  MethodTypeDesc methodType(Symbol symbol) {
    return methodTypes.computeIfAbsent(
        symbol, _ -> methodType(symbol.parameters(), symbol.result()));
  }

  MethodTypeDesc methodType(Signature signature) {
    return methodType(signature.parameters(), signature.result());
  }

  MethodTypeDesc methodType(List<Type> parameters, Type result) {
    ClassDesc[] classesOfParameters = new ClassDesc[parameters.size()];
    for (int i = 0; i < classesOfParameters.length; i++) {
      classesOfParameters[i] = classOf(parameters.get(i));
    }
    return MethodTypeDesc.of(classOf(result), classesOfParameters);
  }

  /** Returns the type of the {@code call} method of a {@code FUNCTION} with so many arguments. */
  MethodTypeDesc callType(int arguments) {
    return methodType(Trees.append(Collections.nCopies(arguments, DYNAMIC), INT32), DYNAMIC);
  }

  /** Returns the type of the static method that makes a record from the values of its fields. */
  MethodTypeDesc factoryType(RecordType record) {
    List<Type> types = new ArrayList<>();
    record.fields().forEach(field -> types.add(field.type()));
    return methodType(types, record);
  }

  static String fieldName(Field field) {
    return Names.numbered(field.name(), field.index());
  }
}

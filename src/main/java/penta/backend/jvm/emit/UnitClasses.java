package penta.backend.jvm.emit;

import static java.lang.classfile.ClassFile.ACC_FINAL;
import static java.lang.classfile.ClassFile.ACC_PUBLIC;
import static java.lang.classfile.ClassFile.ACC_STATIC;
import static java.lang.classfile.ClassFile.ACC_SUPER;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver.ClassHierarchyInfo;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.constant.ClassDesc;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penta.ir.Contents;
import penta.ir.Function;
import penta.ir.Node.Call;
import penta.ir.Node.NewRecord;
import penta.ir.Unit;
import penta.ir.Variable.Global;

/**
 * The class files of one unit.
 *
 * <p>A constant pool has room for 65,535 entries, so a large unit fills several classes. Each
 * extends the next, which lets code name every member through the first: the JVM looks in the
 * superclasses. The classes of records and closures are only written when they are asked for.
 */
public final class UnitClasses implements CompiledUnit {
  /** Each type of the IR has one class, so two classes only ever meet in a dynamic value. */
  static final ClassFile CLASS_FILES =
      ClassFile.of(
          ClassFile.ClassHierarchyResolverOption.of(
              type -> ClassHierarchyInfo.ofClass(type.equals(CD_Object) ? null : CD_Object)));

  /** These three leave room for one more method of the greatest length. */
  private static final int MOST_POOL_ENTRIES = 30_000;

  private static final int MOST_SITES = 30_000;
  private static final int MOST_CONSTANTS = 1_000;

  private final Layout layout;
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Map<String, List<Site>> sites = new HashMap<>();
  private final Set<String> neededEarly = new LinkedHashSet<>();

  /** Writes the classes that hold a unit's functions and globals. The unit must be prepared. */
  public UnitClasses(Unit unit) {
    this(unit, null);
  }

  /** Writes those of a session's unit, which may use the members of the units up to another. */
  public UnitClasses(Unit unit, @Nullable UnitClasses previous) {
    layout = new Layout(unit.name(), previous == null ? null : previous.layout);
    Iterator<Global> globals = unit.globals().iterator();
    Iterator<Function> functions = unit.functions().iterator();
    do {
      writePart(unit.name(), globals, functions);
    } while (globals.hasNext() || functions.hasNext());
  }

  @Override
  public synchronized List<String> names() {
    Set<String> names = new LinkedHashSet<>(files.keySet());
    names.addAll(layout.generatedTypes().keySet());
    return List.copyOf(names);
  }

  @Override
  public List<String> neededEarly() {
    return List.copyOf(neededEarly);
  }

  @Override
  public synchronized byte[] classFile(String name) {
    return files.computeIfAbsent(
        name,
        _ -> TypeWriter.write(layout, Objects.requireNonNull(layout.generatedTypes().get(name))));
  }

  @Override
  public List<Site> sites(String className) {
    return sites.getOrDefault(className, List.of());
  }

  private void writePart(String unit, Iterator<Global> globals, Iterator<Function> functions) {
    String name = partName(unit, files.size());
    ClassDesc next = ClassDesc.of(partName(unit, files.size() + 1));
    Part part = new Part(ClassDesc.of(name), layout);
    byte[] file =
        CLASS_FILES.build(
            part.self(),
            builder -> {
              builder.withFlags(ACC_PUBLIC | ACC_SUPER);
              while (globals.hasNext() && hasRoom(builder, part)) {
                writeGlobal(builder, globals.next());
              }
              while (functions.hasNext() && hasRoom(builder, part)) {
                writeFunction(builder, part, functions.next());
              }
              writeConstants(builder, part);
              noteRuntimeClasses(builder);
              builder.withSuperclass(globals.hasNext() || functions.hasNext() ? next : CD_Object);
            });
    files.put(name, file);
    sites.put(name, part.sites());
  }

  private static String partName(String unit, int number) {
    return Names.unitClass(unit) + (number == 0 ? "" : "$part" + number);
  }

  private static boolean hasRoom(ClassBuilder builder, Part part) {
    return builder.constantPool().size() < MOST_POOL_ENTRIES
        && part.sites().size() < MOST_SITES
        && part.constants().size() < MOST_CONSTANTS;
  }

  private void writeGlobal(ClassBuilder builder, Global global) {
    String name = layout.memberOf(global).name();
    builder.withField(name, layout.classOf(global.type()), ACC_PUBLIC | ACC_STATIC);
  }

  private void writeFunction(ClassBuilder builder, Part part, Function function) {
    builder.withMethodBody(
        layout.memberOf(function.symbol()).name(),
        layout.methodType(function.symbol()),
        ACC_PUBLIC | ACC_STATIC,
        code -> MethodWriter.writeFunction(code, part, function));
    Contents contents = function.contents();
    if (contents.anyCall(node -> node instanceof Call call && call.callee() == function.symbol())) {
      for (NewRecord made : contents.records()) {
        neededEarly.add(Names.binaryName(layout.classOf(made.type())));
      }
    }
  }

  private void noteRuntimeClasses(ClassBuilder builder) {
    for (PoolEntry entry : builder.constantPool()) {
      if (entry instanceof ClassEntry type && !type.asSymbol().isArray()) {
        String name = Names.binaryName(type.asSymbol());
        if (!Names.isCompiledClass(name)) {
          neededEarly.add(name);
        }
      }
    }
  }

  /** Constants are static final fields, whose values HotSpot compiles into the code. */
  private void writeConstants(ClassBuilder builder, Part part) {
    if (part.constants().isEmpty()) {
      return;
    }
    part.constants()
        .forEach(
            (value, name) ->
                builder.withField(name, layout.classOf(value.type()), ACC_STATIC | ACC_FINAL));
    builder.withMethodBody(
        CLASS_INIT_NAME, MTD_void, ACC_STATIC, code -> MethodWriter.writeConstants(code, part));
  }
}

package penta.build;

import static java.lang.classfile.ClassFile.ACC_PRIVATE;
import static java.lang.classfile.ClassFile.ACC_STATIC;
import static java.lang.classfile.ClassFile.ACC_SYNTHETIC;

import java.io.IOException;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Turns pattern switches, and the {@code equals} and {@code hashCode} of records, into plain calls.
 *
 * <p>javac compiles these to {@code invokedynamic}. The JDK's ahead-of-time cache links lambdas in
 * advance but not these, so each would generate code when first reached: a millisecond or more a
 * site, and tens for the first. A compiler written with sealed types has dozens on its way.
 */
final class Prelinker {
  private final ClassFile classFile;

  /** Makes a prelinker that finds the superclasses of the types it meets through this loader. */
  Prelinker(ClassLoader loader) {
    ClassHierarchyResolver hierarchy = ClassHierarchyResolver.ofResourceParsing(loader).cached();
    classFile =
        ClassFile.of(
            ClassFile.ClassHierarchyResolverOption.of(hierarchy),
            ClassFile.ConstantPoolSharingOption.NEW_POOL);
  }

  void rewriteFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        Optional<byte[]> rewritten = rewrite(Files.readAllBytes(file));
        if (rewritten.isPresent()) {
          Files.write(file, rewritten.get());
        }
      }
    }
  }

  /** Returns the rewritten class, or nothing if it has no site to replace. */
  Optional<byte[]> rewrite(byte[] bytes) {
    ClassModel model = classFile.parse(bytes);
    boolean hasSite =
        model.methods().stream()
            .flatMap(method -> method.code().stream())
            .flatMap(code -> code.elementStream())
            .anyMatch(element -> replacementOf(element).isPresent());
    if (!hasSite) {
      return Optional.empty();
    }
    Rewrite rewrite = new Rewrite(model);
    ClassTransform transform =
        ClassTransform.transformingMethodBodies(rewrite::replaceSite)
            .andThen(ClassTransform.endHandler(rewrite::addMethods));
    return Optional.of(classFile.transformClass(model, transform));
  }

  /** A static method that does what a site did, and takes and returns the same types. */
  private record Replacement(MethodTypeDesc type, Consumer<CodeBuilder> body) {}

  private static Optional<Replacement> replacementOf(CodeElement element) {
    if (!(element instanceof InvokeDynamicInstruction site)) {
      return Optional.empty();
    }
    Optional<Consumer<CodeBuilder>> body =
        switch (site.bootstrapMethod().owner().descriptorString()) {
          case "Ljava/lang/runtime/SwitchBootstraps;" -> PatternSwitches.bodyFor(site);
          case "Ljava/lang/runtime/ObjectMethods;" -> RecordMethods.bodyFor(site);
          default -> Optional.empty();
        };
    return body.map(code -> new Replacement(site.typeSymbol(), code));
  }

  /** The rewriting of one class. */
  private static final class Rewrite {
    private final ClassModel model;
    private final List<Replacement> methods = new ArrayList<>();

    Rewrite(ClassModel model) {
      this.model = model;
    }

    void replaceSite(CodeBuilder code, CodeElement element) {
      Optional<Replacement> replacement = replacementOf(element);
      if (replacement.isEmpty()) {
        code.with(element);
        return;
      }
      boolean inInterface = model.flags().has(AccessFlag.INTERFACE);
      code.invokestatic(
          model.thisClass().asSymbol(),
          name(methods.size()),
          replacement.get().type(),
          inInterface);
      methods.add(replacement.get());
    }

    void addMethods(ClassBuilder builder) {
      int flags = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
      for (int i = 0; i < methods.size(); i++) {
        builder.withMethodBody(name(i), methods.get(i).type(), flags, methods.get(i).body());
      }
    }

    private static String name(int index) {
      return "prelinked$" + index;
    }
  }
}

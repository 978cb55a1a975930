package penta.build;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Copies a library compiled for Java 5 into the product, as classes for Java 8.
 *
 * <p>The ahead-of-time cache refuses classes that have no stack maps, so picocli would be unpacked
 * and verified anew by every command. The copies have the same instructions, and stack maps.
 */
final class OldLibrary {
  private OldLibrary() {}

  /** Copies the jar on the loader's class path that holds the given class file. */
  static void copy(ClassLoader loader, String member, Path classes) throws IOException {
    // An earlier build's copy may come first on the class path.
    URL inJar = Collections.list(loader.getResources(member)).getLast();
    JarURLConnection connection = (JarURLConnection) inJar.openConnection();
    connection.setUseCaches(false);
    ClassHierarchyResolver hierarchy = ClassHierarchyResolver.ofResourceParsing(loader).cached();
    ClassFile classFile =
        ClassFile.of(
            ClassFile.ClassHierarchyResolverOption.of(hierarchy),
            ClassFile.StackMapsOption.GENERATE_STACK_MAPS);
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
          Path copy = classes.resolve(entry.getName());
          Files.createDirectories(copy.getParent());
          try (InputStream in = jar.getInputStream(entry)) {
            Files.write(copy, upgrade(classFile, in.readAllBytes()));
          }
        }
      }
    }
  }

  private static byte[] upgrade(ClassFile classFile, byte[] bytes) {
    ClassFileVersion java8 = ClassFileVersion.of(ClassFile.JAVA_8_VERSION, 0);
    ClassTransform setVersion =
        (builder, element) -> builder.with(element instanceof ClassFileVersion ? java8 : element);
    ClassTransform rewriteCode = ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL);
    return classFile.transformClass(classFile.parse(bytes), setVersion.andThen(rewriteCode));
  }
}

package penta.backend.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.MethodTypeEntry;
import java.lang.classfile.constantpool.NameAndTypeEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects the class files of Pentaglot that some classes mention, directly or not. */
final class ReachableClasses {
  private final Set<String> seen = new HashSet<>();
  private final Deque<String> unread = new ArrayDeque<>();

  void add(String binaryName) {
    note(binaryName.replace('.', '/'));
  }

  /** A type that is only named in a descriptor counts too, because the verifier may load it. */
  void addMentionedBy(byte[] classFile) {
    ClassModel model = ClassFile.of().parse(classFile);
    for (PoolEntry entry : model.constantPool()) {
      switch (entry) {
        case ClassEntry type -> noteTypesIn(type.asSymbol().descriptorString());
        case NameAndTypeEntry member -> noteTypesIn(member.type().stringValue());
        case MethodTypeEntry method -> noteTypesIn(method.descriptor().stringValue());
        default -> {}
      }
    }
    model.fields().forEach(field -> noteTypesIn(field.fieldType().stringValue()));
    model.methods().forEach(method -> noteTypesIn(method.methodType().stringValue()));
  }

  SortedMap<String, byte[]> byFileName() throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    while (!unread.isEmpty()) {
      String name = unread.remove() + ".class";
      try (InputStream in = ReachableClasses.class.getResourceAsStream("/" + name)) {
        // What is not found is one of the program's own classes.
        if (in != null) {
          byte[] file = in.readAllBytes();
          files.put(name, file);
          addMentionedBy(file);
        }
      }
    }
    return files;
  }

  private void noteTypesIn(String descriptor) {
    int start = descriptor.indexOf('L');
    while (start >= 0) {
      int end = descriptor.indexOf(';', start);
      note(descriptor.substring(start + 1, end));
      start = descriptor.indexOf('L', end);
    }
  }

  private void note(String internalName) {
    boolean isOurs = internalName.startsWith("penta/") || internalName.startsWith("compiled/");
    if (isOurs && seen.add(internalName)) {
      unread.add(internalName);
    }
  }
}

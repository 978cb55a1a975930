package penta.build;

import static java.lang.classfile.ClassFile.ACC_STATIC;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import penta.ir.NativeRuntime;
import penta.ir.Unit;
import penta.lang.Embedded;
import penta.lang.Language;
import penta.pipeline.NativeCompiler;
import penta.pipeline.Pipeline;

/** Compiles the languages' libraries into the product's own folder of classes. */
final class LibraryWriter {
  private static final ClassDesc EMBEDDED = ClassDesc.of(Embedded.class.getName());
  private static final MethodTypeDesc HAND_IN = MethodTypeDesc.of(CD_void, CD_String, CD_String);

  private final Path classes;

  LibraryWriter(Path classes) {
    this.classes = classes;
  }

  void write(Language language) throws IOException {
    Language.Precompiled library = language.library();
    Optional<NativeRuntime> runtime = language.nativeRuntime();
    for (Unit unit : library.units()) {
      if (runtime.isPresent()) {
        Map.Entry<String, String> file = NativeCompiler.precompile(unit, runtime.get());
        writeFile(file.getKey(), file.getValue().getBytes(UTF_8));
      }
      for (Map.Entry<String, byte[]> file : Pipeline.precompile(unit).entrySet()) {
        writeClass(file.getKey(), file.getValue());
      }
    }
    for (Map.Entry<String, String> text : library.texts().entrySet()) {
      writeClass(Embedded.className(text.getKey()), holderOf(text.getKey(), text.getValue()));
    }
  }

  private static byte[] holderOf(String name, String text) {
    Consumer<CodeBuilder> handIn =
        code -> code.ldc(name).ldc(text).invokestatic(EMBEDDED, "handIn", HAND_IN).return_();
    return ClassFile.of()
        .build(
            ClassDesc.of(Embedded.className(name)),
            holder -> holder.withMethodBody(CLASS_INIT_NAME, MTD_void, ACC_STATIC, handIn));
  }

  private void writeClass(String binaryName, byte[] file) throws IOException {
    writeFile(binaryName.replace('.', '/') + ".class", file);
  }

  private void writeFile(String name, byte[] file) throws IOException {
    Path path = classes.resolve(name);
    Files.createDirectories(path.getParent());
    Files.write(path, file);
  }
}

/**
 * Checks and runs programs in Lama, Funk, ConLangLang, 41++ and LangLang from Java.
 *
 * <p>{@link penta.Pentaglot} reads a {@link penta.Program}. That runs any number of times, each
 * time as a {@link penta.Run} describes, and gives an {@link penta.Outcome}:
 *
 * {@snippet :
 * Program program = new Pentaglot().read(Path.of("sum.lama"));
 * Outcome outcome = program.run(new Run().withOutput(System.out).withTimeout(Duration.ofSeconds(2)));
 * outcome.diagnostics().forEach(System.err::print);
 * }
 *
 * <p>Every class here may be used from many threads at once. Nothing here ends the JVM or touches
 * its standard streams, and nothing takes or returns null. Whatever a program does wrong is an
 * outcome; an unchecked exception that a method does not document is a fault in Pentaglot.
 *
 * <p>Code written against this package keeps working in later releases, which may add to it, also
 * to its enums. All other packages are internal, and change without notice.
 */
@NullMarked
package penta;

import org.jspecify.annotations.NullMarked;

/**
 * What an editor offers, for every language alike: completion, signature help, references, rename,
 * outline and folding. Each is worked out from a {@link penta.index.Index}, in offsets and spans.
 *
 * <p>May import {@code penta.source}, {@code penta.index}, {@code penta.diagnostic}, {@code
 * penta.lang} and {@code penta.pipeline}. Knows no language and no protocol, and writes no file.
 */
@NullMarked
package penta.editor;

import org.jspecify.annotations.NullMarked;

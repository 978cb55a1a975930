/**
 * The language server: the Language Server Protocol's messages, positions and URIs, around what
 * {@code penta.editor} works out.
 *
 * <p>One thread handles all messages in the order of their arrival, so nothing here is locked, and
 * every answer is about the text as the client had it when it asked.
 *
 * <p>May import {@code penta.editor}, what that imports, and {@code penta.files}.
 */
@NullMarked
package penta.lsp;

import org.jspecify.annotations.NullMarked;

/** The language server, over the editor services of the language. */
package org.gaitsmith.internal.lsp;

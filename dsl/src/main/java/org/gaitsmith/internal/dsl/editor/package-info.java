/**
 * Completion, hover, outline, navigation and renaming, for any editor. Each asks the resolver, so none can disagree
 * with the compiler.
 */
package org.gaitsmith.internal.dsl.editor;

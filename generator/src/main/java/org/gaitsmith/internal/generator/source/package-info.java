/** Prints Java: graphs are scheduled and cut into methods, and Xtend templates spell all that is emitted. */
package org.gaitsmith.internal.generator.source;

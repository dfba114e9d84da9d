/** The compiler's entry point. It plans the classes of each declaration, and writes them to a folder or loads them. */
package org.gaitsmith.internal.generator;

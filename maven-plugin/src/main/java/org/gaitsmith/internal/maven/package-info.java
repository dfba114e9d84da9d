/** The Maven goal that generates Java from a project's models. */
package org.gaitsmith.internal.maven;

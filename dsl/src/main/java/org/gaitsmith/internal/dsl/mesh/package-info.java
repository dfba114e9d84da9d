/** Finds and reads the STL, OBJ and COLLADA files that a robot names, as bare triangles within stated limits. */
package org.gaitsmith.internal.dsl.mesh;

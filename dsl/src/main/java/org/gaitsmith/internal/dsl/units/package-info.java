/** Units and dimensions. */
package org.gaitsmith.internal.dsl.units;

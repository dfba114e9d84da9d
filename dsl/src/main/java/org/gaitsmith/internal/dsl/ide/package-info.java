/** Sets up the one part of Xtext's IDE layer that is used: the completion parser. */
package org.gaitsmith.internal.dsl.ide;

/** Turns text into a whole syntax tree. A broken statement is reported, blanked and the text parsed again. */
package org.gaitsmith.internal.dsl.parse;

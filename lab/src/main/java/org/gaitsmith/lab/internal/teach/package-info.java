/** Teach-in: a replay halts at its moments, and the user's nudges are kept as corrections. */
package org.gaitsmith.lab.internal.teach;

/** Picks the lightest motors that walk a gait. */
package org.gaitsmith.lab.internal.sizing;

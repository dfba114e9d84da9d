/**
 * The values that the stages pass on, each reused from tick to tick, and what a walker's user may see and change of
 * them. This package depends on no stage.
 */
package org.gaitsmith.runtime.internal.walking.state;

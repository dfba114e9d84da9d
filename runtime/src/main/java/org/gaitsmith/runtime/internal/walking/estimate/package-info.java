/** State estimators: where the body is, how fast it moves, and which feet bear weight. */
package org.gaitsmith.runtime.internal.walking.estimate;

/** Runs a user's own controller under the checks that a generated one keeps by itself. */
package org.gaitsmith.runtime.internal.own;

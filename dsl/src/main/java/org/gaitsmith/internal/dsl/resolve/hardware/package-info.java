/** Resolves a hardware binding, and checks that its buses can carry the controller's cycle. */
package org.gaitsmith.internal.dsl.resolve.hardware;

/** What the hardware loop and the protocols' drivers share: a bus's description, the values of a cycle, and time. */
package org.gaitsmith.runtime.internal.bus;

/** Balance laws: what the ground must do now. Each is one class, which owns its gains. */
package org.gaitsmith.runtime.internal.walking.balance;

/**
 * Control of single joints, for any kind of controller: torque laws, clutches, and the pull towards comfort and away
 * from limits.
 */
package org.gaitsmith.runtime.internal.joints;

/** What a URDF or an MJCF file says of a robot, in one form for both, and the model text that says the same. */
package org.gaitsmith.internal.dsl.description;

/** What generated code hands to the runtime about a robot: the kernels' interfaces, and its names and numbers; and what is computed from the kernels in the same way for every robot. */
package org.gaitsmith.runtime.internal.kernel;

/** What generated code hands to the runtime about a robot: the kernels' interfaces, and its names and numbers. */
package org.gaitsmith.runtime.internal.kernel;

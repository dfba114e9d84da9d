/** The command line of a packaged jar, which runs on the robot. */
package org.gaitsmith.internal.robot;

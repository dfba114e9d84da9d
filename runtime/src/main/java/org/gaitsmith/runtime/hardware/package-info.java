/** What programs call to run a generated controller on a real robot, and to add a bus of their own. */
package org.gaitsmith.runtime.hardware;

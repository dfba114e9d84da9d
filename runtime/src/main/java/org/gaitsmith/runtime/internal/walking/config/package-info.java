/** What every stage is told about the robot and its gait when it is constructed. Nothing here changes during a walk. */
package org.gaitsmith.runtime.internal.walking.config;

/** The project that both the command line and Eclipse's wizard start a user with. */
package org.gaitsmith.internal.project;

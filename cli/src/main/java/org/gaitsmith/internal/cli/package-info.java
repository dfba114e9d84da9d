/** The gaitsmith command, with a class for each of its subcommands. */
package org.gaitsmith.internal.cli;

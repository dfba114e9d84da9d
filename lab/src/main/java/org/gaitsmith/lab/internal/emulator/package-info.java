/** Servos and sensors on an emulated bus, backed by physics, for running a packaged controller without a robot. */
package org.gaitsmith.lab.internal.emulator;

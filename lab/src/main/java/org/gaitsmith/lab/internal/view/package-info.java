/**
 * What {@code gaitsmith view} serves: a robot to pose, or a controller to drive in real time, on a page that only this
 * machine can reach. One thread owns the model and the physics; the server's threads hand it commands and read what it
 * last published.
 */
package org.gaitsmith.lab.internal.view;

/** Conditioning analysis: how well each set of joints can serve a controller's tasks along its motion. */
package org.gaitsmith.lab.internal.analysis;

/** Loads model files and what they import, from the disk or from an editor's buffers. */
package org.gaitsmith.internal.dsl.resolve.files;

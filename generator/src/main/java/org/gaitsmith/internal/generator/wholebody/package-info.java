/**
 * The kernels of a whole-body quadratic program, specialised to one robot and its tasks: the dynamics and the tasks'
 * rows in one pass, and the sparse factors of the Hessian.
 */
package org.gaitsmith.internal.generator.wholebody;

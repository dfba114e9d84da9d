/**
 * Whole-body control: what each joint must do. Position servos get differential inverse kinematics, and torque drives
 * inverse dynamics by a quadratic program.
 */
package org.gaitsmith.runtime.internal.walking.wholebody;

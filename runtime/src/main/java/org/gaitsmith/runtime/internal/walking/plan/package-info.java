/** Pattern generators: where and when the feet land, and where the CoM, the trunk and the limbs should be. */
package org.gaitsmith.runtime.internal.walking.plan;

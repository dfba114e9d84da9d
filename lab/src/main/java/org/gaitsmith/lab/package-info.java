/** What programs and tests call to run a model in physics, and to measure its balance. */
package org.gaitsmith.lab;

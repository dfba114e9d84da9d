/** What a program sees of a walker's estimate, and the interface of a balance law of its own. */
package org.gaitsmith.runtime.walking;

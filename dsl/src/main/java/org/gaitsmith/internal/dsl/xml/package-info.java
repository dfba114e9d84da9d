/** XML as robot files use it: elements that know their place, their numbers, and quoting for what we write. */
package org.gaitsmith.internal.dsl.xml;

/** The verdict on a run and its cause: the first limit met, when balance was lost, and what to change. */
package org.gaitsmith.lab.internal.verdict;

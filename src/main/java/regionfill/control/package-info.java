/** How a fill reports to its caller: progress, cancellation and bad input. Part of the stable API. */
package regionfill.control;

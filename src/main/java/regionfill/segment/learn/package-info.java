/** Teaches the search network the objects that a person has outlined. */
@Internal
package regionfill.segment.learn;

import regionfill.control.Internal;

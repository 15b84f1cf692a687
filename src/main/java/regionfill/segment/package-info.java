/** From pixels and examples to objects: what the clicks, the search, learning, tracking and classifying share. */
@Internal
package regionfill.segment;

import regionfill.control.Internal;

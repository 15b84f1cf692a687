/** All objects of a kind, by one pass of the search network over the picture. */
@Internal
package regionfill.segment.search;

import regionfill.control.Internal;

/** The object under a click, by the click network. */
@Internal
package regionfill.segment.click;

import regionfill.control.Internal;

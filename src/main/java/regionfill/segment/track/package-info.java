/** The same objects from one picture of a time lapse to the next. */
@Internal
package regionfill.segment.track;

import regionfill.control.Internal;

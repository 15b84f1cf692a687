/** Object Fill: a small network turns the picture round a click into a weight image, on which the object is a hill. */
@Internal
package regionfill.spread.object;

import regionfill.control.Internal;

/** How an image looks, and how a colour gets into it. */
@Internal
package regionfill.imagej.color;

import regionfill.control.Internal;

/** Rows of pixels in and out of any ImgLib2 image, as numbers or as bits. */
@Internal
package regionfill.pixels;

import regionfill.control.Internal;

/** Sets of pixels as bits, 64 to a word, in sparse tiles; and the space that they lie in. */
@Internal
package regionfill.region;

import regionfill.control.Internal;

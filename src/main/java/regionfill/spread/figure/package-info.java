/** Finds all of one colour in a drawn figure, with its share in every pixel that it is mixed into. */
@Internal
package regionfill.spread.figure;

import regionfill.control.Internal;

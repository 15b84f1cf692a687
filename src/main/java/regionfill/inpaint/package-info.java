/** Estimates the pixels of holes from those round them, by kriging, and gives them the grain of their surroundings. */
@Internal
package regionfill.inpaint;

import regionfill.control.Internal;

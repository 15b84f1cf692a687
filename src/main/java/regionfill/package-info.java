/**
 * Region fills on ImgLib2. Start at {@link regionfill.Fills}: a fill finds a {@link regionfill.Region}, which is then
 * refined, measured or painted.
 *
 * <p>This package and {@code regionfill.control} are the stable API. Whatever is marked {@code Internal} is not.
 */
package regionfill;

/**
 * Stamped on events and settlements, so that each is read by the rules that it was written under.
 * In format 1, letter case tells words apart, a settlement passes over reversals, and a return is dated when recorded.
 * Files are read without translations, and a leftover unit may go to a transfer's leg that was already whole.
 */
export const FIRST_FORMAT = 1;
export const FORMAT = 2;

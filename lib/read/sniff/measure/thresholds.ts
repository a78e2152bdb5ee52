/** The share of values or rows that must agree, so that a slip of the pen does not hide what they are. */
export const MOST = 0.8;
/** Units, grade points and GPAs are no greater. */
export const SMALL = 10;
/** On a scale no greater, a part and the whole mark look alike. */
export const SMALL_SCALE = 20;
/** No course has more units. */
export const MOST_UNITS = 30;
/** Below this, a lone column of numbers under an unfamiliar header could as well be a test, or an age. */
export const LEAST_HIGHEST_SCORE = 41;
export const FULL_MARKS = 100;

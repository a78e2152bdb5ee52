// What particular programs write into their exports.

/** Canvas adds this student to a course when its teacher tries the students' view. */
export const CANVAS_DUMMY = /^(student, test|test student)$/i;
export const BANNER_REGISTERED = /^(R[EW]|REGISTERED|ENROLL?ED)$/;
export const BANNER_DROPPED = /^(D[DWC]|DROPPED|WITHDRAWN)$/;
export const GRADING_BASIS = /basis|mode|type|option/i;
export const BANNER_CAREER = /^(UG|PG|GR|(UNDER|POST)?GRADUATE)$/;
/** Banner starts a column's name with its table's, as in `SSBSECT_SUBJ_CODE`. */
export const BANNER_TABLE = /^(?!SPRIDEN_ID$)S[^AEIOU][BRV][A-Z]{4}_/;
export const GRADEBOOK_NOTE = /(?<=\S) ?(\[[^\]]*\bpts\b[^\]]*\]( ?\|\d+)?|<\w+ \w+:[^>]*>|\((\d{5,}|Real)\))$/i;
/** Moodle puts an activity's kind before its name. */
export const MOODLE_ACTIVITY = /^(assignment|quiz|workshop|forum|lesson): /i;
/** SITS has an actual and an agreed mark and grade. */
export const SITS_MARK = /^SMR_(ACT|AGR)([MG])$/;
/** Brightspace gives each mark as a fraction. */
export const BRIGHTSPACE_MARK = / numerator$/i;
/** What programs write over a column that has no header. */
export const NO_HEADER = /^(unnamed:? ?\d+(_level_\d)?|(column|field|var) ?\d+|col ?\d{1,2}|_+\d+|__empty(_\d+)?)$/i;
export const SYSTEM_NAMES = {
  student: 'idstudent|emplid|spridenid|sisuserid|orgdefinedid|(no)?sprcode|mtknr',
  semester: 'strm',
  grade: 'crsegradeoff',
  status: '(stdntenrl|unitattempt)status|enroll?mentstate|rsts(code)?',
};

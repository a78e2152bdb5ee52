// Words that stand in a table's cells.

export const YES_OR_NO = /^(Y|N|YES|NO|TRUE|FALSE|0|1)$/;
export const PASS_OR_FAIL = /^(PASS|FAIL)/;
export const LEVEL_IN_HUNDREDS = /^[1-7]00 ?(L|LVL|LEVEL)?$/;
export const LABEL_OF_FIGURES = /^(NO|NUMBER|TOTAL|PASS|FAIL|GRADE|MEAN|STD|%|\p{L}+ CLASS)/u;
export const OUTCOME = /^(pass(ed)?|fail(ed)?|absent|present|registered)$/i;
export const DEGREE =
  /^(B|M)\.? ?(SC|A|ENG|TECH|COM|ED|E|CA|BA|PHARM|PHIL)\b|^(BS ?[A-Z]{1,4}|LLB|MBBS|H?ND|PHD|DIPLOMA|BACHELOR|MASTER)\b/;
export const ABOUT_SITTINGS =
  /^(FIRST|SECOND|THIRD|FALL|SPRING|SUMMER|AUTUMN|WINTER|REGULAR|MAIN|YES|NO|TRUE|FALSE)\b|SEM|TERM/;
export const TICK = /^(X|Y|N|YES|NO|TRUE|FALSE|0|1|R|REG(ISTERED)?|ENROLL?ED|[✓✔√*])$/;

// Words in the lines above and below a table, and in the names of files and worksheets.

export const GPA_LABEL = /^((sem(ester)?|term|cum(ulative)?)\.? )?[cs]?gpa\b[ :=\d.]*$/i;
export const FAIL = /^([EF]|F[F9]|fail(ed)?)$/i;
export const FOOTER = /^(total|page|printed|generated|prepared|signed|signature|date|end of|(no\.?|number) of)(:|$| )/i;
const ORDINAL = 'first|second|third|fourth|fifth|sixth|seventh|eighth|\\d(?:st|nd|rd|th)';
const NUMERAL = 'one|two|three|four|five|six|seven|eight|[IV]{1,4}';
export const LEVEL = new RegExp(
  `\\b([1-9]00 ?(l|lvl|level)|(level|year|part) ?[1-9](00)?|(level|year) (${NUMERAL})|(${ORDINAL}) year|h?nd ?(I{1,2}|[12]))\\b`,
  'i',
);
export const SEMESTER = new RegExp(
  `\\b((${ORDINAL}|harmattan|rain|alpha|omega|odd|even) (sem(ester)?|term)|(sem(ester)?|term) ?(\\d\\d?|${NUMERAL})|[IV]{1,4} sem(ester)?|(fall|spring|autumn|summer|winter)( (19|20)\\d\\d| sem(ester)?| term)|Y\\dS\\d|[1-4] [12] sem)\\b`,
  'i',
);
export const STATED_MAXIMUM =
  /(?<!\b(?:ca|test|exam|internal|external) )\b(max(imum)?\.? (marks?|score)|full marks|marked out of)[ :=-]+\d+/i;
export const LABEL_IN_PHRASE =
  /\b((?:course|module|subject|paper|unit|credit|student|matric|reg|roll|academic|year of)\.? \p{L}+\.?|\p{L}+) ?: ?-?/iu;
export const IDLE_LABEL = /prereq|requisite|room|venue|ref|tel|phone|box|staff|lecturer|date/i;
export const UNNAMED_WORKSHEET = /^(sheet|table|feuil|hoja|tabelle)\W*\d*$/i;
export const SUMS_UP = /total|sum|aggregate|average|mean/i;
export const YEAR_AND_SEMESTER = /^(Y\d+S\d+|S\d+Y\d+|L\d00S\d)$/;
export const KIND_OF_COURSE = /^(core|elective|compulsory|required)$/i;
export const BAND = /semester|courses|carry|sitting|attempt|convocatoria|\bsession\b/i;
export const UNCODED_COURSE = /^(NSS|NCC|SIWES|project|seminar|thesis|dissertation|internship)$/i;
